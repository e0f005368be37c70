!> The module fmzm's input, output and messages. The layouts are those that FM 1.4 prints.
module test_fm_text
    use checks, only: check, check_text
    use fmzm
    use fmvals, only: jform1, jform2, jformz, kflag, kw, mbase, ndig
    implicit none
    private
    public :: run_fm_text

contains

    subroutine run_fm_text()
        integer :: screen
        screen = kw
        open (newunit=kw, status="scratch")
        call fm_set(20)
        call fields()
        call texts()
        call lines()
        call messages()
        close (kw)
        kw = screen
    end subroutine run_fm_text

    subroutine check_form(form, text, expected)
        character(*), intent(in) :: form, text, expected
        character(16) :: field
        call fm_form(form, to_fm(text), field)
        call check_text(trim(field), expected)
    end subroutine check_form

    subroutine fields()
        call check_form("F10.3", "0", "      .000")
        call check_form("F10.3", "123.4565", "   123.456")
        call check_form("F10.3", "0.0999999", "      .100")
        call check_form("F10.3", "-9.9999", "   -10.000")
        call check_form("F10.3", "-0.0004", " -.4000M-3")
        call check_form("f10.3", "-99999.9996", "  -.100M+6")
        call check_form("F10.3", "overflow", "+ OVERFLOW")
        call check_form("F4.3", "0.5", " .50")
        call check_form("F5.3", "-1", "****************")
        call check_form("F8.0", "2.5", "       2")
        call check_form("I6", "2.5", "     3")
        call check_form("I6", "-0.25", "     0")
        call check_form("E15.5", "0", " .00000M 0")
        call check_form("E15.5", "-2.5e100", "-.25000M+101")
        call check_form("ES15.5", "-99999.9996", "-1.00000M+5")
        call check_form("1PE15.5", "0.0125", " 1.25000M-2")
        call check_form("ES11.5", "1", "***********")
        call check_form("ES15.5", "unknown", "   UNKNOWN")
        call check_form("G15.5", "1", "****************")
        call check_text(trim(im_format("I25", -to_im(2)**70)), "  -1180591620717411303424")
        call check_text(trim(im_format("ES20.5", to_im(-512345))), "-5.12345M+5")
        call check_text(trim(zm_format("F8.3", "F7.3", to_zm(1.5, -2.0))), "   1.500 -   2.000 i")
    end subroutine fields

    subroutine texts()
        call check(to_fm(" 1 000.5 d 2 ") == 100050, "blanks mean nothing")
        call check(to_fm("2.5-1") == 0.25, "an exponent without a letter")
        call check(to_fm("-M3") == -1000, "an exponent alone")
        call check(to_fm(" ") == 0, "a blank text")
        call check(is_underflow(to_fm("- Underflow")), "a special value")
        call check(is_overflow(to_fm("1e99999999999")), "a text past the range")
        call check_printed("KFLAG = -5, in to_fm")
        call check(to_im("-12.75e1") == -127, "a fraction is cut off")
        call check(to_zm("-i") == (0, -1), "a unit")
        call check(to_zm("1.5e+1 - 2M-0*I") == (15, -2), "two parts")
        call check(to_zm(" ( 1.5 , -2 ) ") == (1.5, -2), "brackets")
        call check(to_zm("1.5 - 2") == (1.5, -2), "two parts without the unit")
        call check(to_zm("2e1i") == (0, 20), "an imaginary part alone")
    end subroutine texts

    !> What has been written to KW since the last call, with a bar after each line.
    function printed() result(text)
        character(:), allocatable :: text
        character(400) :: line
        integer :: status
        text = ""
        endfile (kw)
        rewind (kw)
        do
            read (kw, "(a)", iostat=status) line
            if (status /= 0) exit
            text = text//trim(line)//"|"
        end do
        rewind (kw)
    end function printed

    subroutine lines()
        type(fm) :: x, y
        type(im) :: n, m
        type(zm) :: z
        call fm_print(to_fm(-2)/3)
        call check_text(printed(), "      -6.6666666666666666667M-1|")
        call fm_setvar(" KSWIDE = 17 ")
        call im_print(to_im(10)**12)
        call check_text(printed(), "       100000000|      0000|")
        call fm_setvar("kswide=80")
        call fm_setvar("cmchar = e")
        jform1 = 0
        jform2 = 3
        call zm_print(to_zm(15, -2))
        jformz = 3
        call zm_print(to_zm(15, -2))
        call check_text(printed(), "       .150e+2 - .200e+1 i|      (  .150e+2 ,-.200e+1 )|")
        call fm_setvar("cmchar = M")

        call fm_set(200)
        x = -sqrt(to_fm(2))
        n = to_im(3)**10000
        call fm_write(kw, x)
        call im_write(kw, n)
        call zm_write(kw, to_zm("0.25 - 1e-30 i"))
        rewind (kw)
        call fm_read(kw, y)
        call im_read(kw, m)
        call zm_read(kw, z)
        call check(y == x, "a real is read back")
        call check(m == n, "an integer is read back")
        call check(z == to_zm("(0.25, -1e-30)"), "a complex number is read back")
        rewind (kw)
    end subroutine lines

    subroutine check_printed(part)
        character(*), intent(in) :: part
        character(:), allocatable :: text
        text = printed()
        call check(index(text, part) > 0, "'"//text//"' should mention '"//part//"'")
    end subroutine check_printed

    subroutine messages()
        type(fm) :: x
        call fm_set(20)
        x = log(to_fm(-2))
        call check_printed("KFLAG = -4, in log: x = -2")
        x = 2*x + 1
        call check_text(printed(), "")
        x = to_fm("1,5")
        call check(kflag == -7, "a bad text")
        call check_printed("comma")
        x = factorial(to_im(10)**9)
        call check_printed("10 million digits")
        call fm_setvar("MBASE = 2")
        call check_printed("MBASE cannot be changed")
        mbase = 10
        x = to_fm(1)/3
        call check_printed("MBASE cannot be changed")
        call check(nint(mbase) == 10000000 .and. ndig == 5, "the base stays")
        call fm_setvar("NTRACE = 2")
        call check_printed("cannot be traced")
        call fm_setvar("KROUND = 7")
        call check_printed("is not from -1 to 2")
        call fm_setvar("DIGITS = 7")
        call check_printed("DIGITS is not a variable")
        call fm_setvar("NDIG")
        call check_printed("is not of the form")
        call fm_set(30000)
        call check_printed("20000 decimal digits")
        call check(to_fm(1)/3*3 < 1, "the greatest precision works")
        call fm_set(50)
    end subroutine messages
end module test_fm_text
