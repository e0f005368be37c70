!> Defined input and output of MP numbers.
module test_mp_io
    use checks
    use ibeta
    implicit none
    private
    public :: run_mp_io

contains

    subroutine run_mp_io()
        call mp_set_digits(20)
        call formats_are_followed()
        call lists_are_read_from_text()
        call lists_are_read_from_a_file()
        call records_keep_everything()
    end subroutine run_mp_io

    subroutine expect(value, format, expected)
        character(*), intent(in) :: value, format, expected
        character(80) :: line
        type(mp_real) :: x
        x = value
        write (line, "("//format//")") x
        call check_text(trim(line), expected)
    end subroutine expect

    subroutine formats_are_followed()
        character(80) :: line, message
        type(mp_real) :: x, y
        integer :: status
        call expect("-2/3", "dt", "-6.6666666666666666667e-01")
        call expect("-2/3", "dt(12)", "-6.66667e-01")
        call expect("-2/3", "dt(12, 2)", "   -6.67e-01")
        call expect("-2/3", "dt'ES'(5, 2)", "*****")
        call expect("-9.996", "dt'E'(11, 3)", " -0.100e+02")
        call expect("0.0123", "dt'E'(10, 2)", "  0.12e-01")
        call expect("0", "dt'E'(9, 2)", " 0.00e+00")
        call expect("12345.675", "dt'F'(10, 2)", "  12345.68")
        call expect("-99.996", "dt'F'(8, 2)", " -100.00")
        call expect("0.00125", "dt'F'(7, 4)", " 0.0012")
        call expect("0.005", "dt'F'(4, 2)", "0.00")
        call expect("0.0050001", "dt'F'(4, 2)", "0.01")
        call expect("0.0096", "dt'F'(4, 2)", "0.01")
        call expect("0.001", "dt'F'(4, 2)", "0.00")
        call expect("0.0009", "dt'F'(4, 2)", "0.00")
        call expect("0", "dt'F'(4, 2)", "0.00")
        call expect("1e900000000", "dt'F'(9, 2)", "*********")
        call expect("bad", "dt'F'(5, 2)", "  NaN")
        x = 1
        write (line, "(dt'Q')", iostat=status, iomsg=message) x
        call check(status /= 0 .and. index(message, "is not known") > 0, "an unknown form")
        line = "  1/8 -2.5d3"
        read (line, "(dt(5), dt(7))") x, y
        call check(x == 0.125 .and. y == -2500, "fields of a given width")
        line = "12  34"
        read (line, "(2dt)") x, y
        call check(x == 12 .and. y == 34, "fields of no given width")
    end subroutine formats_are_followed

    subroutine lists_are_read_from_text()
        character(80) :: line, message
        type(mp_real) :: x, y
        integer :: n, status
        line = " 0.1, -2.5e400 7"
        read (line, *) x, y, n
        call check(10*x == 1 .and. y == mp_real("-25e399") .and. n == 7, "a list")
        write (line, *) x
        call check_text(trim(adjustl(line)), "1.0000000000000000000e-01")
        write (line, *) x, x, 7
        read (line, *) y, y, n
        call check(y == x .and. n == 7, "the items of a list are kept apart")
        line = "1.5x"
        read (line, *, iostat=status, iomsg=message) x
        call check(status > 0 .and. index(message, "1.5x") > 0 .and. 10*x == 1, "a bad item: "//message)
    end subroutine lists_are_read_from_text

    subroutine lists_are_read_from_a_file()
        type(mp_real) :: x(3), long, back
        integer :: unit, n, status
        call mp_set_digits(1000)
        long = "-1/7"
        open (newunit=unit, status="scratch")
        write (unit, "(a)") "1.5", "2.5 ignored", "", "  3.5 ", "1,2 , 3 ,4", "5", "6 7", "1234", "56"
        write (unit, *) long, 8
        rewind (unit)
        do n = 1, 3
            read (unit, *) x(n)
        end do
        call check(all(x == [1.5, 2.5, 3.5]), "a number on each line")
        read (unit, *) x, n
        call check(all(x == [1, 2, 3]) .and. n == 4, "commas")
        read (unit, *) x
        call check(all(x == [5, 6, 7]), "a list on two lines")
        read (unit, "(dt(3), dt(3))") x(:2)
        read (unit, "(dt)") x(3)
        call check(all(x == [123, 4, 56]), "a field that the line cuts short")
        read (unit, *) back, n
        call check(mp_text(back) == mp_text(long) .and. n == 8, "a long number returns")
        read (unit, *, iostat=status) back
        call check(is_iostat_end(status), "the end of the file")
        close (unit)
    end subroutine lists_are_read_from_a_file

    subroutine records_keep_everything()
        type(mp_real) :: x(4), back(4)
        integer :: unit, n, status
        x(1) = "-1/7"
        x(2) = 0
        x(3) = x(1)/0
        call mp_set_digits(20)
        back = 1
        open (newunit=unit, status="scratch", form="unformatted")
        write (unit) x, 8
        write (unit) -5, 1, 2, 3
        rewind (unit)
        read (unit) back, n
        call check(all(back(:2) == x(:2)) .and. all(mp_failed(back(3:))) .and. n == 8, "every digit returns")
        back(4) = back(3) + 1
        call check_status(IBETA_ERROR_POLE, "divisor")
        read (unit, iostat=status) back(1)
        call check(status > 0 .and. back(1) == x(1), "a record of something else")
        close (unit)
    end subroutine records_keep_everything
end module test_mp_io
