!> The module fmzm's arithmetic and functions, against exact integers and published constants.
module test_fm_numbers
    use checks, only: check, check_text
    use fmzm
    use fmvals, only: iunkno, kflag, krad, kround, kwarn, mbase, munkno, ndig
    implicit none
    private
    public :: run_fm_numbers

    ! These lie outside the module, as in FM.
    interface
        subroutine fm_random_seed_put(seed)
            integer :: seed(7)
        end subroutine fm_random_seed_put

        subroutine fm_random_seed_get(seed)
            integer :: seed(7)
        end subroutine fm_random_seed_get

        subroutine fm_random_number(value)
            double precision :: value
        end subroutine fm_random_number

        subroutine fmmpy(x, y, w)
            import :: multi
            type(multi) :: x, y, w
        end subroutine fmmpy
    end interface

contains

    subroutine run_fm_numbers()
        kwarn = 0
        call rounding_is_to_ndig_digits()
        call ties_are_told_from_their_neighbours()
        call fm_set(30)
        call mixed_types()
        call functions()
        call special_values()
        call edges_of_the_range()
        call signs_set_by_the_program()
        call model()
        call arrays()
        call routines()
        kwarn = 1
    end subroutine run_fm_numbers

    subroutine edges_of_the_range()
        type(fm) :: large, x, v(3)
        large = exp(to_fm("1e200"))
        call check(is_unknown(large**to_fm("1e-200")), "a power of OVERFLOW")
        call check(is_unknown(to_fm(-1)**large), "the parity of OVERFLOW")
        call check(is_unknown(mod(large, to_fm(3))), "a remainder of OVERFLOW")
        call check(is_unknown((huge(x)*to_fm("1.00001"))/to_fm("1.00005")), "OVERFLOW just past the range")
        call check(is_unknown((tiny(x)*to_fm("0.99999"))*to_fm("1.00005")), "UNDERFLOW just past the range")
        x = to_fm(10)**(-(7*ndig + 2)/2)
        call check((tiny(x)*(1 + x))*(1 - x) == tiny(x), "a result that rounds up into the range")
        call check(is_unknown(to_im(repeat("7", 25000)//".5")), "a long text with a fraction")
        x = epsilon(x)
        v(:2) = 1 + x
        v(3) = -1
        kround = -1
        large = product(v)
        kround = 1
        call check(large == -(1 + 3*x), "a negative product, rounded down")
    end subroutine edges_of_the_range

    subroutine signs_set_by_the_program()
        type(fm) :: x, v(3)
        v = to_fm("1e100")
        v(2) = 1
        v(3)%mfm%mp(1) = -1
        call check(sum(v) == 1, "a changed sign in a sum")
        x = 0
        x%mfm%mp(1) = 1
        call check(x == 0, "a zero with a sign")
        call check(abs(x) == 0, "its magnitude")
    end subroutine signs_set_by_the_program

    !> n/d to NDIG digits in base 10**7, by KROUND. The quotient must have more digits than that before its point.
    type(im) function rounded_exactly(n, d) result(r)
        type(im), intent(in) :: n, d
        type(im) :: unit, rest
        logical :: up
        unit = 1
        do while (abs(n)/d >= unit*to_im(10)**(7*ndig))
            unit = unit*10000000
        end do
        call im_divr(abs(n), d*unit, r, rest)
        if (kround == 1) then
            up = 2*rest > d*unit
            if (2*rest == d*unit) up = btest(r, 0)
        else
            up = rest > 0
            if (kround /= merge(-1, 2, n < 0)) up = .false.
        end if
        r = sign((r + merge(1, 0, up))*unit, n)
    end function rounded_exactly

    subroutine rounding_is_to_ndig_digits()
        type(im) :: a, b, shift, found(4), expected(4)
        integer :: i, k
        shift = to_im(10)**91
        do i = 1, 48
            ndig = 2 + mod(i, 5)
            kround = mod(i, 4) - 1
            a = mod(to_im(-3)**(200 + 7*i + i/4), to_im(10)**(7*ndig - mod(i, 7)))
            b = mod(to_im(7)**(100 + i), to_im(10)**(7*ndig - mod(i, 3)))
            found(1) = to_fm(a*shift)*to_fm(b)
            expected(1) = rounded_exactly(a*b*shift, to_im(1))
            found(2) = to_fm(a*shift)/to_fm(b)
            expected(2) = rounded_exactly(a*shift, b)
            found(3) = to_fm(a*shift)/2
            expected(3) = rounded_exactly(a*shift, to_im(2))
            found(4) = to_fm(a*10000000) - to_fm(b)
            expected(4) = rounded_exactly(a*10000000 - b, to_im(1))
            do k = 1, 4
                call check(found(k) == expected(k), im_format("I150", found(k))//" is rounded once")
            end do
        end do
        kround = 1
    end subroutine rounding_is_to_ndig_digits

    !> The library's first result is the same for all of these.
    subroutine ties_are_told_from_their_neighbours()
        type(fm) :: half, hair, odd
        type(zm) :: z
        ndig = 30
        half = to_fm("5e-15")
        hair = to_fm("1e-100")
        odd = to_fm("1.00000000000001")
        z = cmplx(1 + half + hair, -odd - half + hair)
        ndig = 3
        call check(1 + half == 1, "a tie goes down to even")
        call check(odd + half == to_fm("1.00000000000002"), "a tie goes up to even")
        call check(to_fm(real(z)) == odd, "just above a tie")
        call check(to_fm(aimag(z)) == -odd, "just below a tie")
        call check(z*to_zm(1) == cmplx(odd, -odd), "both parts near ties")
        call check(to_fm("9999999.999999999999995") == 10000000, "a carry into a new digit")
    end subroutine ties_are_told_from_their_neighbours

    subroutine mixed_types()
        type(fm) :: x
        type(im) :: n
        type(zm) :: z
        integer :: k
        double precision :: d
        x = 2.5
        n = 7
        z = (1.0d0, -2.0d0)
        call check(n/2 == 3, "integers divide as integers")
        call check(n/2.0 == 3.5d0, "an integer and a real")
        call check(x*n - 1 == to_fm("16.5"), "type(fm) and type(im)")
        call check((x + z)*(0.0, 1.0) == to_zm("2 + 3.5 i"), "complex operands")
        call check(5/z == conjg(z), "a complex quotient")
        call check(z**2 /= to_zm(-3, 4), "complex numbers that differ in one part")
        call check(2**n >= 128, "a power")
        call check(to_fm(0.1d0) > to_fm("0.1"), "a double counts with its binary value")
        k = -x
        d = n*z
        call check(k == -2 .and. nint(d) == 7, "assignments to the machine's types")
        call check(to_int(to_fm("1e30")) == iunkno, "a number that does not fit")
        call check(nint(-x) == -3, "nint")
        call check(floor(-x/1000) == -1, "floor")
        call check(ceiling(x*4000 - 0.5) == 10000, "ceiling")
        call check(int(to_fm("1e40")) == to_im(10)**40, "int gives type(im)")
        call check(max(x, -x, 2*x) == 5, "max")
        call check(modulo(-x, to_fm(2)) == 1.5, "modulo")
        call check(power_mod(-n, to_im(3), to_im(10)) == -3, "a modular power has the power's sign")
        call check(binomial(10, 3)*gcd(n, n*3) == factorial(7)/6, "integer functions")
    end subroutine mixed_types

    subroutine check_digits(x, expected)
        type(fm), intent(in) :: x
        character(*), intent(in) :: expected
        call check_text(trim(adjustl(fm_format("F30.20", x))), expected)
    end subroutine check_digits

    subroutine functions()
        type(fm) :: one, x, orders(2)
        one = 1
        call fm_pi(x)
        call check(acos(-one) == x, "pi")
        kround = 2
        call fm_pi(orders(1))
        kround = -1
        call fm_pi(orders(2))
        kround = 1
        call check(orders(1) - orders(2) == spacing(x), "a saved constant follows KROUND")
        call check(aimag(log(to_zm(-1))) == x, "a complex logarithm")
        call check_digits(gamma(one/2)**2, "3.14159265358979323846")
        call check_digits(psi(one), "-.57721566490153286061")
        call check_digits(polygamma(1, one), "1.64493406684822643647")
        call check_digits(erf(one), ".84270079294971486934")
        call check_digits(exp_integral_en(1, one), ".21938393439552027368")
        call check_digits(log_integral(2*one), "1.04516378011749278484")
        call check_digits(incomplete_gamma2(one, one), ".36787944117144232160")
        orders = bessel_jn(0, 1, one)
        call check_digits(orders(1), ".76519768655796655145")
        call check_digits(orders(2), ".44005058574493351596")
        call check(incomplete_beta(one/2, 2*one, one) == 0.125, "x comes first")
        call check(pochhammer(3*one, 2)*bernoulli(2) == 12*(one/6), "integer arguments")
        call fm_rational_power(to_fm(-8), 2, 6, x)
        call check(x == -2, "an odd root")
        krad = 0
        call check(sin(30*one) == 0.5, "a sine in degrees")
        call check(atan2(one, -one) == 135, "an angle in degrees")
        krad = 1
    end subroutine functions

    subroutine special_values()
        type(fm) :: over, x, unset
        over = exp(to_fm("1e9"))
        call check(is_overflow(over) .and. kflag == -5, "past FM's range")
        x = sinh(to_fm("-1e15"))
        call check(x < -huge(x), "past the library's range, with the sign")
        x = to_fm("-0.1")**(to_im(10)**15 + 1)
        call check(is_underflow(x) .and. kflag == -6, "an underflow")
        call check(x < 0, "an underflow has its sign")
        call check(1 + x == 1, "an underflow is negligible")
        call check(is_underflow(1/over), "a reciprocal")
        call check(is_overflow(2*over + over), "a greater overflow")
        call check(is_unknown(over/2), "half an overflow")
        call check(is_unknown(over - over), "a difference of overflows")
        call check(tanh(over) == 1, "a limit")
        call check(.not. over == over, "overflows have no order")
        x = sqrt(to_fm(-1))
        call check(kflag == -4 .and. x%mfm%mp(2) == nint(munkno), "an invalid argument")
        call check(.not. x /= 1, "no comparison with UNKNOWN holds")
        call check(is_unknown(to_zm(1)*x), "UNKNOWN spreads")
        call check(is_unknown(7/to_fm(0)), "a division by zero")
        call check(is_overflow(huge(x)*7), "an overflow beside an integer")
        call check(is_unknown(to_fm(0)**0), "0**0")
        call check(is_unknown(to_im(1)/0 + 1), "an integer divided by zero")
        call check(is_unknown(unset + 1), "a variable that was never assigned")
    end subroutine special_values

    subroutine model()
        type(fm) :: x
        x = 1234.5
        call check(ndig == 6, "30 digits take 6 of base 10**7")
        call check(epsilon(x) == to_fm(mbase)**(1 - ndig), "epsilon")
        call check(1 + epsilon(x)/2 == 1, "half of epsilon is lost")
        call check(nearest(x, x) - x == spacing(x), "the next number")
        call check(1 - nearest(to_fm(1), -x) == to_fm("1e-42"), "the number below 1")
        call check(scale(fraction(x), exponent(x)) == x, "fraction and exponent")
        call check(is_overflow(nearest(huge(x), x)), "huge")
        call check(is_underflow(tiny(x)*0.75), "tiny")
        call fm_equ(to_fm(2)/3, x, ndig, 2)
        call check(x == to_fm("0.66666666666667"), "fm_equ")
    end subroutine model

    subroutine arrays()
        type(fm) :: a(2, 2), b(2, 2), v(3)
        type(zm) :: z(2)
        type(im) :: n(2)
        a(1, :) = [1, 2]
        a(2, :) = [3, -4]
        b = matmul(a, transpose(a))
        call check(all(to_int(b) == reshape([5, -5, -5, 25], [2, 2])), "matmul and transpose")
        b = 2*a - abs(a)/2 + b*b
        call check(sum(b) == 699, "an array expression")
        call check(product(a) == -24, "a product")
        call check(norm2(a(2, :)) == 5, "a norm")
        call check(all(minloc(a) == [2, 2]), "minloc")
        call check(maxloc(a(:, 1)) == 2, "a vector's maxloc is a scalar")
        v = to_fm(["1e99 ", "1    ", "-1e99"])
        call check(sum(v) == 1, "a sum is rounded once")
        v(2) = to_fm("unknown")
        call check(is_unknown(v), "any element")
        call check(is_unknown(maxval(v)), "maxval")
        call check(is_unknown(dot_product(v, v)), "dot_product")
        z = [(1, 2), (3, -1)]
        call check(dot_product(z, z) == 15, "the first vector is conjugated")
        v(1) = 1 + sum(abs(matmul(to_zm(a), z) - z(1)*z))
        call check(v(1) == 1 + (abs(to_zm(10, -4)) + abs(to_zm(-14, 5))), "nested array expressions")
        n = a(:, 2)
        call check(dot_product(n, n) == 20, "integers")
    end subroutine arrays

    subroutine routines()
        type(fm) :: x
        type(im) :: quotient
        integer :: seed(7), rest
        double precision :: first, second
        call fmmpy_then_negate(to_fm(6), x)
        call check(x + 1 == -35, "a sign that a program has changed")
        call im_dvir(to_im(-17), 5, quotient, rest)
        call check(to_int(quotient) == -3 .and. rest == -2, "im_dvir")
        call check(fm_comp(x, "lt", to_fm(0)), "a short name")

        call fm_random_number(first)
        call fm_random_seed_get(seed)
        call fm_random_number(first)
        call fm_random_seed_put(seed)
        call fm_random_number(second)
        call check(abs(first - second) <= 0, "a seed restarts the sequence")
        call fm_random_seed_put([1, 2, 3, 4, 5, 6, 7])
        call fm_random_number(first)
        call check(abs(first - 0.8608756310032315d0) < 1d-15, "FM's sequence")

    contains

        subroutine fmmpy_then_negate(y, square)
            type(fm), intent(in) :: y
            type(fm), intent(inout) :: square
            call fmmpy(y%mfm, y%mfm, square%mfm)
            square%mfm%mp(1) = -square%mfm%mp(1)
        end subroutine fmmpy_then_negate
    end subroutine routines
end module test_fm_numbers
