!> Long integers, against Fortran's own, published values and identities.
module test_mp_integers
    use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
    use checks
    use ibeta
    implicit none
    private
    public :: run_mp_integers

contains

    subroutine run_mp_integers()
        call mp_set_digits(50)
        call small_ones_are_as_in_fortran()
        call known_values()
        call identities_hold_across_words()
        call conversions()
        call input_and_output()
        call arrays()
        call errors()
    end subroutine run_mp_integers

    subroutine small_ones_are_as_in_fortran()
        integer(int64), parameter :: values(*) = [integer(int64) :: -2000000011, -12, -7, -1, 0, 1, 2, 18, 3000000019_int64]
        type(mp_integer) :: x, y
        integer(int64) :: a, b
        integer :: i, j
        do i = 1, size(values)
            do j = 1, size(values)
                a = values(i)
                b = values(j)
                x = a
                y = b
                call check(x + y == a + b .and. x - b == a - b .and. a*y == a*b, "sums and products")
                call check(all([x == y, x /= b, a < y, x <= y, x > b, a >= y] &
                               .eqv. [a == b, a /= b, a < b, a <= b, a > b, a >= b]), "order")
                call check(sign(x, y) == sign(a, b) .and. dim(x, y) == dim(a, b), "sign and dim")
                call check(max(x, y) == max(a, b) .and. min(x, y) == min(a, b) .and. abs(x) == abs(a), "max, min and abs")
                call check(btest(x, 7*j) .eqv. btest(a, 7*j), "btest")
                if (b == 0) cycle
                call check(x/y == a/b .and. mod(x, y) == mod(a, b) .and. modulo(x, b) == modulo(a, b), "quotients")
                call check(ibeta_multiply_mod(x, x + 1, y) == mod(a*(a + 1), b), "a modular product")
                if (abs(a) < 20) call check(ibeta_power_mod(x, mp_integer(j), y) == mod(a**j, b), "a modular power")
            end do
        end do
        call check(mp_integer(0)**0 == 1 .and. 2**mp_integer(-1) == 0, "powers round toward zero")
        call check(mp_integer(-1)**(1 - mp_integer("1e30")) == -1, "a unit takes any power")
    end subroutine small_ones_are_as_in_fortran

    subroutine known_values()
        type(mp_integer) :: two, mersenne
        two = 2
        call check_text(mp_text(two**127 - 1), "170141183460469231731687303715884105727")
        call check_text(mp_text(-two**64), "-18446744073709551616")
        call check_text(mp_text(ibeta_factorial(mp_integer(30))), "265252859812191058636308480000000")
        call check_text(mp_text(ibeta_choose(mp_integer(100), mp_integer(50))), "100891344545564193334812497256")
        call check(len(mp_text(ibeta_factorial(mp_integer(1000)))) == 2568, "1000! has 2568 digits")
        call check(ibeta_choose(mp_integer(-4), mp_integer(3)) == -20, "a negative n")
        call check(ibeta_choose(two, two + 1) == 0 .and. ibeta_choose(two, -two) == 0, "k outside 0 to n")
        call check((two**128 + 1)/59649589127497217_int64 == mp_integer("5704689200685129054721"), "the factors of F7")
        call check(ibeta_gcd(two**300 - 1, 1 - two**420) == two**60 - 1, "a common divisor")
        call check(ibeta_gcd(mp_integer(0), 0) == 0 .and. ibeta_gcd(0, -two) == 2, "divisors of zero")
        mersenne = two**607 - 1
        call check(ibeta_power_mod(two + 1, mersenne - 1, mersenne) == 1, "Fermat's theorem")
        call check(ibeta_power_mod(two + 1, two**198, two**200) == 1, "an even modulus")
    end subroutine known_values

    !> The operands lie beside the powers of two at which a number takes another word.
    subroutine identities_hold_across_words()
        integer, parameter :: bits(*) = [63, 64, 127, 128, 700]
        type(mp_integer) :: values(6*size(bits)), x, y, rest
        logical :: holds
        integer :: i, j
        do i = 1, size(bits)
            do j = -1, 1
                values(6*i + j - 1) = mp_integer(2)**bits(i) + j
                values(6*i + j - 4) = -values(6*i + j - 1)
            end do
        end do
        do i = 1, size(values)
            x = values(i)
            holds = mp_integer(mp_text(x)) == x
            do j = 1, size(values)
                y = values(j)
                rest = mod(x, y)
                holds = holds .and. x/y*y + rest == x .and. abs(rest) < abs(y) .and. rest*x >= 0 &
                        .and. (x + y)*(x - y) == x**2 - y**2 .and. x*y/y == x .and. ((x < y) .eqv. (x - y < 0)) &
                        .and. modulo(x, y)*y >= 0 .and. mod(modulo(x, y) - x, y) == 0
            end do
            call check(holds, "identities of "//mp_text(x))
            call check(ibeta_choose(x, mp_integer(3))*6 == x*(x - 1)*(x - 2), "a long n in a binomial coefficient")
        end do
    end subroutine identities_hold_across_words

    subroutine conversions()
        type(mp_integer) :: x
        type(mp_real) :: y
        integer(int32) :: narrow
        real(real32) :: single
        character(6) :: short
        call check(mp_integer(" +1.25D3 ") == 1250 .and. mp_integer("-007") == -7, "text")
        call check(mp_integer(repeat("9", 60000)) + 1 == mp_integer(10)**60000, "a long text")
        call check(mp_integer(-2.9) == -2 .and. mp_integer(2.0_real64**100) == mp_integer(2)**100, "reals")
        y = "-2.5"
        call check(mp_integer(y) == -2 .and. mp_integer(y, IBETA_ROUND_DOWN) == -3, "an mp_real")
        call check(mp_integer(y, IBETA_ROUND_NEAREST) == -2 .and. mp_integer(y - 1, IBETA_ROUND_NEAREST) == -4, "ties")
        x = mp_real("1e400")
        call check(x == mp_integer(10)**400, "a large mp_real")
        call check_text(mp_text((x + 7) - mp_real(x), 3), "7.00e+00")
        call check(x + 1 > mp_real(x) .and. mp_real(x + 1, IBETA_ROUND_UP) > x + 1, "an operand is exact")
        x = mp_integer(2)**70 + 1
        call check(same(dble(x), 2.0_real64**70) .and. dble(x, IBETA_ROUND_UP) > 2.0_real64**70, "a double")
        single = x + mp_integer(2)**46
        call check(single > 2.0**70, "a float is rounded once")
        narrow = mp_integer(2)**31 - 1
        call check(narrow == huge(narrow) .and. int(mp_integer(-5)) == -5, "an integer")
        narrow = mp_integer(2)**31
        call check_status(IBETA_ERROR_OVERFLOW, "32-bit")
        short = mp_integer(-12345)
        call check_text(short, "-12345")
        short = x
        call check_text(short, "******")
    end subroutine conversions

    subroutine input_and_output()
        type(mp_integer) :: x, y, z
        character(80) :: line, message
        integer :: unit, status
        x = -mp_integer(3)**50
        z = 7
        write (line, "(dt(27), dt(5), 1x, dt)") x, x, z
        call check_text(trim(line), "  -717897987691852588770249***** 7")
        read (line, "(dt(27))") y
        call check(y == x, "a field")
        y = x + 1
        write (line, *) x, y
        y = 0
        read (line, *) z, y
        call check(z == x .and. y == x + 1, "a list")
        line = "2.5"
        read (line, *, iostat=status, iomsg=message) z
        call check(status > 0 .and. z == x, "a fraction is refused, and changes nothing")
        open (newunit=unit, status="scratch", form="unformatted")
        y = x**9
        z = x/0
        write (unit) y, z
        y = 0
        z = 0
        rewind (unit)
        read (unit) y, z
        close (unit)
        call check(y == x**9 .and. mp_failed(z), "an unformatted record")
    end subroutine input_and_output

    subroutine arrays()
        type(mp_integer) :: a(2, 2), b(2, 2), v(2)
        integer :: i
        a = reshape([1, 1, 1, 0], [2, 2])
        do i = 1, 7
            b = matmul(a, a)
            a = b
        end do
        call check_text(mp_text(a(1, 2)), "251728825683549488150424261")
        a = reshape([3, -8, 5, 5], [2, 2])
        call check(sum(a) == 5 .and. product(a) == -600 .and. sum(a(:, 2)) == 10, "sums and products")
        call check(maxval(a) == 5 .and. minval(a(:, 1)) == -8 .and. all(maxloc(a) == [1, 2]), "extremes")
        call check(sum(a*a - 2*a/a(1, 1)) == 120, "an array expression")
        v = matmul(a, a(:, 1))
        call check(v(1) == -31 .and. v(2) == -64, "a matrix times a vector")
        v = matmul(a(:, 1), a)
        call check(v(1) == 73 .and. v(2) == -25, "a vector times a matrix")
        call check_failed(dot_product(v, v(:1)), IBETA_ERROR_DOMAIN, "sizes")
        call check_failed(maxval(v(:0)), IBETA_ERROR_DOMAIN, "empty")
    end subroutine arrays

    subroutine errors()
        type(mp_integer) :: ten, unset
        ten = 10
        call check_failed(1 + ten/0, IBETA_ERROR_POLE, "y = 0")
        call check_failed(0**(-ten), IBETA_ERROR_POLE, "x = 0")
        call check_failed(ibeta_factorial(-ten), IBETA_ERROR_POLE, "x = -10")
        call check_failed(ibeta_power_mod(ten, -ten, ten), IBETA_ERROR_DOMAIN, "must not be negative")
        call check_failed(mp_integer("1.5"), IBETA_ERROR_DOMAIN, "must be an integer")
        call check_failed(mp_integer("1,000"), IBETA_ERROR_TEXT, "comma")
        call check_failed(mp_integer(""), IBETA_ERROR_TEXT, "empty")
        call check_failed(mp_integer(1/mp_real(0)), IBETA_ERROR_POLE, "pole")
        call check_failed(2*unset, IBETA_ERROR_WORDS, "before it is assigned")
        call check_failed(ten**10200000, IBETA_ERROR_LIMIT, "10 million digits")
        call check_failed(ten**(ten**400), IBETA_ERROR_LIMIT, "10 million digits")
        call check_failed(ibeta_factorial(ten**7), IBETA_ERROR_LIMIT, "10 million digits")
        call check_failed(ibeta_choose(ten**8, ten**8/2), IBETA_ERROR_LIMIT, "10 million digits")
        call check_failed(mp_integer("1e999999999"), IBETA_ERROR_LIMIT, "10 million digits")
        call check(.not. (unset == unset .or. unset < ten .or. unset >= ten) .and. unset /= ten, "a failure has no order")
        call check(mp_failed(mp_real(unset)) .and. is_nan(dble(unset)) .and. mp_text(unset) == "NaN", "it converts to NaN")
    end subroutine errors

    subroutine check_failed(x, status, part_of_message)
        type(mp_integer), intent(in) :: x
        integer, intent(in) :: status
        character(*), intent(in) :: part_of_message
        call check(mp_failed(x + 1), "a failure that mentions '"//part_of_message//"'")
        call check_status(status, part_of_message)
    end subroutine check_failed
end module test_mp_integers
