!> The type mp_complex.
module test_mp_complex
    use, intrinsic :: iso_fortran_env, only: compiler_version, int32, int64, real32, real64
    use checks
    use ibeta
    implicit none
    private
    public :: run_mp_complex

contains

    subroutine run_mp_complex()
        call mp_set_digits(30)
        call construction()
        call mixed_operands()
        call failures()
        call arrays()
        call formatted_transfer()
        call unformatted_transfer()
        call true_values()
        call mp_set_digits(50)
    end subroutine run_mp_complex

    subroutine check_parts(z, re, im, claim)
        type(mp_complex), intent(in) :: z
        integer, intent(in) :: re, im
        character(*), intent(in) :: claim
        call check(z%re == re .and. z%im == im, claim//" is "//mp_text(z, 5))
    end subroutine check_parts

    subroutine construction()
        type(mp_complex) :: z
        complex(real64) :: double
        complex(real32) :: single
        character(21) :: text
        call check_parts(mp_complex(3, -4), 3, -4, "from integers")
        call check_parts(mp_complex(3_int64), 3, 0, "from one integer")
        call check_parts(mp_complex(3.0_real64, -4.0_real64), 3, -4, "from doubles")
        call check_parts(mp_complex((3.0_real32, -4.0_real32)), 3, -4, "from a complex")
        call check_parts(mp_complex(mp_real(3), mp_real(-4)), 3, -4, "from MP numbers")
        call check_parts(mp_complex("3 - 4 i"), 3, -4, "from a sum")
        z = mp_real(7)
        call check_parts(z, 7, 0, "an assigned MP number")
        z = (1.0_real64, 2.0_real64)
        call check_parts(conjg(z), 1, -2, "the conjugate")
        call check_parts(-z, -1, -2, "the negation")
        call check(real(z) == 1 .and. aimag(z) == 2, "real and aimag give the parts")
        z = "(0.1, -2.5)"
        double = z
        single = z
        call check(same(double%re, 0.1_real64) .and. same(double%im, -2.5_real64), "to a double complex")
        call check(same(real(single%re, real64), real(0.1_real32, real64)), "to a single complex")
        call check_text(mp_text(z, 2), "(1.0e-01,-2.5e+00)")
        text = z
        call check_text(text, "(1.00e-01,-2.50e+00) ")
        text(:9) = z
        call check_status(IBETA_ERROR_BUFFER, "does not fit in 9")
    end subroutine construction

    subroutine mixed_operands()
        type(mp_complex) :: z, w
        z = mp_complex(6, 8)
        w = mp_complex(1, 1)
        call check_parts(z + w, 7, 9, "a sum")
        call check_parts(z - 1_int32, 5, 8, "less an integer")
        call check_parts(1_int64 - z, -5, -8, "from an integer")
        call check_parts(z*0.5_real32, 3, 4, "times a real")
        call check_parts(100.0_real64/z, 6, -8, "into a double")
        call check_parts(z/w, 7, 1, "a quotient")
        call check_parts(z/mp_real(2), 3, 4, "over an MP number")
        call check_parts(z*(0.0_real64, 1.0_real64), -8, 6, "times a double complex")
        call check_parts((0.0_real32, 1.0_real32)*mp_real(3), 0, 3, "a complex times an MP number")
        call check_parts(w**8, 16, 0, "a whole power")
        call check_parts(2**mp_complex(3), 8, 0, "a power of an integer")
        call check_parts(mp_complex(-4)**0.25_real64, 1, 1, "a fourth root")
        call check_parts(ibeta_rational_power(mp_complex(2, 11), 2, 3, IBETA_ROUND_DOWN), 3, 4, "a rational power")
        call check(z == (6.0_real64, 8.0_real64) .and. z /= 6 .and. z /= conjg(z) .and. 2 == w*conjg(w), "equality")
        call check(mp_complex("0.1") /= 0.1_real64, "a double counts with its exact value")
    end subroutine mixed_operands

    subroutine failures()
        type(mp_complex) :: z, unset
        z = sqrt(1/mp_complex(0)) + 1
        call check(mp_failed(z%re) .and. mp_failed(z%im), "a failure passes to both parts")
        call check_status(IBETA_ERROR_POLE, "divisor = (0, 0)")
        call check(z /= z .and. mp_failed(abs(z)), "a failed number equals nothing")
        call check_text(mp_text(z), "(NaN,NaN)")
        z = gamma(mp_complex(-3))
        call check_status(IBETA_ERROR_POLE, "ibeta_mp_complex_gamma")
        z = sin(mp_complex("1e20001"))
        call check_status(IBETA_ERROR_LIMIT, "1e20000")
        z = exp(mp_complex("1e30 + i"))
        call check_status(IBETA_ERROR_OVERFLOW, "overflow")
        z = ibeta_rational_power(mp_complex(2), 1, 0)
        call check_status(IBETA_ERROR_DOMAIN, "denominator")
        z = "1,5"
        call check_status(IBETA_ERROR_TEXT, "comma")
        z = mp_complex("(1e8589934587, 1)")*100
        call check_status(IBETA_ERROR_OVERFLOW, "overflow")
        call check(mp_failed(z%im), "one part's overflow fails the other")
        z = 2*unset
        call check_status(IBETA_ERROR_WORDS, "before it is assigned")
    end subroutine failures

    subroutine arrays()
        type(mp_complex) :: a(2, 2), b(2, 2), u(2), v(3)
        a = reshape([(1.0, 2.0), (3.0, -1.0), (0.0, 1.0), (2.0, 0.0)], [2, 2])
        call check_parts(sum(a), 6, 2, "the sum")
        call check_parts(product(a), -10, 10, "the product")
        call check_parts(sum(a, mask=reshape([.true., .false., .true., .false.], [2, 2])), 1, 3, "a masked sum")
        u = product(a, 2)
        call check(all(u == [(-2.0, 1.0), (6.0, -2.0)]), "the products of rows")
        call check_parts(dot_product(a(:, 1), a(:, 2)), 8, 3, "the product with the conjugate")
        b = matmul(a, a)
        call check(all(b == reshape([(-2.0, 7.0), (11.0, 3.0), (-2.0, 3.0), (5.0, 3.0)], [2, 2])), "a matrix's square")
        u = matmul(a, a(:, 2))
        call check(all(u == b(:, 2)), "a matrix times a vector")
        u = matmul(a(2, :), a)
        call check(all(u == b(2, :)), "a vector times a matrix")
        call check_parts(sum(a*a + 2*a - (1.0_real64, 1.0_real64)), 16, -2, "the sum of an expression")
        call check_parts(dot_product(conjg(-u) + u, u/u), 0, -12, "the product of two expressions")
        call check(maxval(abs(matmul(a, a) - b + 5)) == 5 .and. sum(aimag(a - 1)) == 2, "parts of expressions")
        v = ["(1e90,1e-90) ", "(1,2)        ", "(-1e90,-2)   "]
        call check(sum(v) == mp_complex("(1,1e-90)"), "a sum is rounded once")
        call check(mp_failed(dot_product(u, v)), "vectors of two lengths")
        call check_status(IBETA_ERROR_DOMAIN, "lengths 2 and 3 differ")
        call check(mp_failed(sum(v, 2)), "a dimension that is not there")
    end subroutine arrays

    subroutine formatted_transfer()
        type(mp_complex) :: z, w
        character(200) :: line, message
        integer :: unit, status
        z = "1.5 - 2.25i"
        write (line, '(dt"F"(16, 2))') z
        call check_text(trim(line), "    (1.50,-2.25)")
        read (line, "(dt(16))") w
        call check(w == z, "a field is read back")
        write (line, "(dt(21))") z
        call check_text(trim(line), "(1.500e+00,-2.25e+00)")
        line = "1+twoi"
        read (line, *, iostat=status, iomsg=message) w
        call check(status > 0 .and. w == z, "a bad item is an error, and changes nothing")
        open (newunit=unit, status="scratch")
        write (unit, *) z, conjg(z)
        write (unit, "(a)") "( 3 , -4 ) 5+6i", "7-i, 8"
        rewind (unit)
        ! flang's runtime keeps an item that begins with a bracket from a list's defined input.
        if (index(compiler_version(), "GCC") == 1) then
            read (unit, *) z, w
        else
            read (unit, "(2dt)") z, w
        end if
        call check(z == (1.5, -2.25) .and. w == (1.5, 2.25), "a list is read back")
        read (unit, "(2dt)") z, w
        call check(z == (3.0, -4.0) .and. w == (5.0, 6.0), "items as people type them")
        read (unit, *) z, w
        call check(z == (7.0, -1.0) .and. w == 8, "a list without brackets")
        close (unit)
    end subroutine formatted_transfer

    subroutine unformatted_transfer()
        type(mp_complex) :: z, w
        integer :: unit
        z = sqrt(mp_complex(2, 3))
        open (newunit=unit, status="scratch", form="unformatted")
        write (unit) z
        rewind (unit)
        read (unit) w
        close (unit)
        call check(w == z, "a record keeps every digit")
    end subroutine unformatted_transfer

    subroutine true_values()
        integer, parameter :: modes(4) = [IBETA_ROUND_NEAREST, IBETA_ROUND_DOWN, IBETA_ROUND_UP, IBETA_ROUND_ZERO]
        character(line_length), allocatable :: rows(:)
        character(line_length) :: cell
        type(mp_complex) :: z, w, expected
        integer :: i, mode, words
        call read_table("complex.tsv", 3, rows)
        do i = 1, size(rows)
            call mp_set_digits(1500)
            z = field(rows(i), 2, .true.)
            w = field(rows(i), 3, .true.)
            cell = field(rows(i), 4, .true.)
            read (cell, *) words
            ! No working precision has fewer words.
            if (words < 4) cycle
            call mp_set_digits(4*(words - 4) + 1)
            ! An operator rounds to nearest.
            mode = merge(1 + mod(i, 4), 1, mp_failed(w))
            expected = field(rows(i), 4 + mode, .true.)
            call check(evaluated(field(rows(i), 1, .true.), z, w, modes(mode)) == expected, rows(i))
        end do
    end subroutine true_values

    type(mp_complex) function evaluated(name, z, w, flags) result(r)
        character(*), intent(in) :: name
        type(mp_complex), intent(in) :: z, w
        integer, intent(in) :: flags
        if (name == "add") r = z + w
        if (name == "sub") r = z - w
        if (name == "mul") r = z*w
        if (name == "div") r = z/w
        if (name == "pow") r = z**w
        if (name == "abs") r = abs(z, flags)
        if (name == "arg") r = ibeta_arg(z, flags)
        if (name == "sqrt") r = sqrt(z, flags)
        if (name == "exp") r = exp(z, flags)
        if (name == "log") r = log(z, flags)
        if (name == "log10") r = log10(z, flags)
        if (name == "sin") r = sin(z, flags)
        if (name == "cos") r = cos(z, flags)
        if (name == "tan") r = tan(z, flags)
        if (name == "sinh") r = sinh(z, flags)
        if (name == "cosh") r = cosh(z, flags)
        if (name == "tanh") r = tanh(z, flags)
        if (name == "asin") r = asin(z, flags)
        if (name == "acos") r = acos(z, flags)
        if (name == "atan") r = atan(z, flags)
        if (name == "asinh") r = asinh(z, flags)
        if (name == "acosh") r = acosh(z, flags)
        if (name == "atanh") r = atanh(z, flags)
        if (name == "gamma") r = gamma(z, flags)
        if (name == "lngamma") r = log_gamma(z, flags)
        if (name == "factorial") r = ibeta_factorial(z, flags)
        if (name == "erf") r = erf(z, flags)
        if (name == "erfc") r = erfc(z, flags)
        if (name == "erfc_scaled") r = erfc_scaled(z, flags)
    end function evaluated
end module test_mp_complex
