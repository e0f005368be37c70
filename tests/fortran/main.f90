!> Run from the top of the repository.
program main
    use checks, only: finish
    use test_distributions, only: run_distributions
    use test_doubles, only: run_doubles
    use test_legacy, only: run_legacy
    use test_mp_arithmetic, only: run_mp_arithmetic
    use test_mp_arrays, only: run_mp_arrays
    use test_mp_complex, only: run_mp_complex
    use test_mp_conversions, only: run_mp_conversions
    use test_mp_functions, only: run_mp_functions
    use test_mp_intrinsics, only: run_mp_intrinsics
    use test_mp_io, only: run_mp_io
    use test_mp_kinds, only: run_mp_kinds
    use test_mp_integers, only: run_mp_integers
    use test_printed_numbers, only: run_printed_numbers
    implicit none

    call run_legacy()
    call run_doubles()
    call run_distributions()
    call run_mp_conversions()
    call run_mp_arithmetic()
    call run_mp_functions()
    call run_mp_intrinsics()
    call run_mp_arrays()
    call run_mp_kinds()
    call run_mp_io()
    call run_mp_integers()
    call run_mp_complex()
    call run_printed_numbers()
    call finish()
end program main
