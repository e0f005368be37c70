!> The tests of the module fmzm.
program main_fm
    use checks, only: finish
    use test_fm_numbers, only: run_fm_numbers
    use test_fm_text, only: run_fm_text
    implicit none

    call run_fm_numbers()
    call run_fm_text()
    call finish()
end program main_fm
