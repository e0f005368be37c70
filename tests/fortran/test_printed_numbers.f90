!> Whatever this compiler prints for a number, the library reads as the compiler does.
module test_printed_numbers
    use, intrinsic :: iso_fortran_env, only: int64, real64
    use checks
    use ibeta
    implicit none
    private
    public :: run_printed_numbers

    character(*), parameter :: formats(*) = [character(16) :: "(es24.16)", "(e24.16)", "(en24.8)", "(d24.16)", &
        "(g24.16)", "(g0)", "(f0.3)", "(es12.0)", "(sp,es20.5e4)", "(-2p,e20.5)", "(3p,d20.5)", "(ex0.0)", "(ex24.3)"]

contains

    subroutine run_printed_numbers()
        real(real64), parameter :: values(*) = [1e-100_real64, -2.5e200_real64, 0.1_real64, 0.0_real64, &
            -123456.789_real64, tiny(1.0_real64)*4, huge(1.0_real64)/4]
        character(400) :: text
        integer :: i, j, status
        call mp_set_digits(400)
        do i = 1, size(values)
            write (text, *) values(i)
            call reads_as_fortran_does(text)
            do j = 1, size(formats)
                write (text, formats(j), iostat=status) values(i)
                ! Not every compiler has EX.
                call check(status == 0 .or. index(formats(j), "ex") > 0, "the format "//formats(j))
                if (status == 0) call reads_as_fortran_does(text)
            end do
        end do
        call what_is_no_finite_number()
    end subroutine run_printed_numbers

    subroutine reads_as_fortran_does(text)
        character(*), intent(in) :: text
        real(real64) :: ours, theirs
        read (text, *) theirs
        ours = mp_real(text)
        call check(ibeta_status() == IBETA_OK .and. same(abs(ours - theirs), 0.0_real64), "reading "//text)
    end subroutine reads_as_fortran_does

    subroutine what_is_no_finite_number()
        real(real64) :: infinity, nan
        character(40) :: text
        infinity = transfer(ishft(2047_int64, 52), infinity)
        nan = transfer(ishft(4095_int64, 51), nan)
        write (text, *) infinity
        call check_text(ibeta_cdf_str(text, "1", "0.5", 2), "0.0e+00")
        write (text, "(sp,f4.0)") infinity
        call check_text(ibeta_cdf_str("1", text, "0.5", 2), "1.0e+00")
        write (text, *) nan
        call check_text(ibeta_cdf_str("1", "1", text, 2), "")
        call check_status(IBETA_ERROR_TEXT, "NaN marks")
        write (text, "(f4.1)") 1e10_real64
        call check_text(ibeta_cdf_str(text, "1", "0.5", 2), "")
        call check_status(IBETA_ERROR_TEXT, "asterisks")
    end subroutine what_is_no_finite_number
end module test_printed_numbers
