!> Run from the top of the repository.
program main
    use checks, only: finish
    use test_distributions, only: run_distributions
    use test_doubles, only: run_doubles
    use test_legacy, only: run_legacy
    use test_mp_arithmetic, only: run_mp_arithmetic
    use test_mp_conversions, only: run_mp_conversions
    use test_mp_functions, only: run_mp_functions
    use test_printed_numbers, only: run_printed_numbers
    implicit none

    call run_legacy()
    call run_doubles()
    call run_distributions()
    call run_mp_conversions()
    call run_mp_arithmetic()
    call run_mp_functions()
    call run_printed_numbers()
    call finish()
end program main
