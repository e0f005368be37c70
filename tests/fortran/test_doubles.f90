module test_doubles
    use, intrinsic :: iso_fortran_env, only: real64
    use checks
    use ibeta
    implicit none
    private
    public :: run_doubles

    real(real64), parameter :: one = 1, two = 2, three = 3, four = 4, quarter = 0.25_real64, half = 0.5_real64

contains

    subroutine run_doubles()
        call cdf_matches_the_table()
        call quantile_matches_the_table()
        call directed_roundings_enclose()
        call distributions_give_exact_values()
        call arrays_take_scalars_in_any_place()
        call arrays_report_errors()
        call text_is_exact()
    end subroutine run_doubles

    subroutine cdf_matches_the_table()
        integer, parameter :: flags(4) = [0, IBETA_UPPER, IBETA_LOG, IBETA_UPPER + IBETA_LOG]
        character(line_length), allocatable :: rows(:)
        character(line_length) :: text
        real(real64), allocatable :: table(:, :), out(:)
        integer :: i
        call read_table("cdf.tsv", 20, rows)
        allocate (table(7, size(rows)), out(size(rows)))
        do i = 1, size(rows)
            text = field(rows(i), 2, alone=.false.)
            read (text, *) table(:, i)
        end do
        associate (p => table(1, :), q => table(2, :), x => table(3, :))
            call check(all(same(ibeta_cdf(p, q, x), table(4, :))), "ibeta_cdf without flags")
            do i = 1, size(flags)
                call check(all(same(ibeta_cdf(p, q, x, flags(i)), table(3 + i, :))), "ibeta_cdf")
                call ibeta_cdf_array(p, q, x, out, flags(i))
                call check(all(same(out, table(3 + i, :))), "ibeta_cdf_array on strided sections")
            end do
        end associate
    end subroutine cdf_matches_the_table

    subroutine quantile_matches_the_table()
        character(line_length), allocatable :: rows(:)
        character(line_length) :: text
        real(real64) :: p, q, prob, x, out(1)
        integer :: i, upper, logarithm, flags
        call read_table("quantile.tsv", 15, rows)
        do i = 1, size(rows)
            text = field(rows(i), 2, alone=.false.)
            read (text, *) p, q, prob, upper, logarithm, x
            flags = upper*IBETA_UPPER + logarithm*IBETA_LOG
            call ibeta_quantile_array(p, q, [prob], out, flags)
            call check(same(ibeta_quantile(p, q, prob, flags), x) .and. same(out(1), x), "the quantile on "//rows(i))
        end do
    end subroutine quantile_matches_the_table

    ! With one degree of freedom on each side, P(F <= 3) = 2/3, and 2/3 lies above its nearest double.
    subroutine directed_roundings_enclose()
        real(real64) :: bounds(2)
        integer, parameter :: modes(2) = [IBETA_ROUND_DOWN, IBETA_ROUND_UP]
        integer :: i
        do concurrent(i=1:2)
            bounds(i) = ibeta_f_cdf(one, one, three, modes(i))
        end do
        call check(all(same(bounds, [two/3, nearest(two/3, one)])), "down and up enclose 2/3")
    end subroutine directed_roundings_enclose

    subroutine distributions_give_exact_values()
        call check(all(same(ibeta_student_cdf(one, [-one, one]), [quarter, 3*quarter])), "ibeta_student_cdf")
        call check(same(ibeta_student_quantile(one, quarter, IBETA_UPPER), one), "ibeta_student_quantile")
        call check(same(ibeta_f_cdf(two, four, two), 3*quarter), "ibeta_f_cdf")
        call check(same(ibeta_f_quantile(two, four, 3*quarter), two), "ibeta_f_quantile")
        call check(same(ibeta_binomial_cdf(four, quarter, one), 189*one/256), "ibeta_binomial_cdf")
        call check(same(ibeta_negative_binomial_cdf(two, quarter, one), 10*one/64), "ibeta_negative_binomial_cdf")
        call check(is_nan(ibeta_student_cdf(-three, one)), "a negative df gives NaN")
        call check_status(IBETA_ERROR_DOMAIN, "-3")
    end subroutine distributions_give_exact_values

    ! I(x; p, q) for p and q of 1 or 2 is x, x**2, 1 - (1-x)**2 or x**2 (3 - 2x).
    subroutine arrays_take_scalars_in_any_place()
        real(real64), parameter :: shapes(2) = [one, two], xs(2) = [half, quarter]
        real(real64) :: out(2, 7), back(2, 7)
        call ibeta_cdf_array(two, one, xs, out(:, 1))
        call ibeta_cdf_array(two, shapes, quarter, out(:, 2))
        call ibeta_cdf_array(two, shapes, xs, out(:, 3))
        call ibeta_cdf_array(shapes, two, quarter, out(:, 4))
        call ibeta_cdf_array(shapes, two, xs, out(:, 5))
        call ibeta_cdf_array(shapes, shapes(2:1:-1), quarter, out(:, 6))
        call ibeta_cdf_array(shapes, shapes(2:1:-1), xs, out(:, 7))
        call check(all(same([out]*32, one*[8, 2, 2, 5, 8, 5, 14, 5, 24, 5, 14, 2, 24, 2])), "scalars repeat")
        back = -1
        call ibeta_quantile_array(shapes, two, out(:, 5), back(1, 1:3:2))
        call check(all(same(back(1, :3), [half, -one, quarter])), "a strided out")
    end subroutine arrays_take_scalars_in_any_place

    subroutine arrays_report_errors()
        real(real64) :: out(3)
        integer :: status
        call ibeta_cdf_array(two, one, [half, 7*one, quarter], out, status=status)
        call check(status == IBETA_ERROR_DOMAIN .and. is_nan(out(2)) .and. all(same(out(1:3:2), [quarter, quarter**2])), &
                   "one bad element spoils only itself")
        out = -1
        call ibeta_quantile_array(two, [one, two, three], [half, half], out, status=status)
        call check(status == IBETA_ERROR_BUFFER .and. all(same(out, -one)), "unequal sizes write nothing")
        call check_status(IBETA_ERROR_BUFFER, "ibeta_quantile_array: prob has 2 elements, but out has 3")
        call ibeta_cdf_array(two, one, [real(real64) ::], out(:0), status=status)
        call check(status == IBETA_OK, "empty arrays are fine")
        call check_text(ibeta_message(), "")
        call ibeta_cdf_array(two, one, [half], out(:1), ibset(0, bit_size(0) - 2), status)
        call check(status == IBETA_ERROR_FLAGS, "a high flag bit is not cut off")
    end subroutine arrays_report_errors

    subroutine text_is_exact()
        character(12), parameter :: padded = "1d-1"
        call check_text(ibeta_cdf_str("2.5", "1/3", padded, 40), "6.437464304503475807041121381264008414652e-04")
        call check_text(ibeta_quantile_str("2", "1", "5/8", 40, IBETA_UPPER), "6.123724356957945245493210186764728479915e-01")
        call check_text(ibeta_cdf_str("2", "3", "0,5", 10), "")
        call check_status(IBETA_ERROR_TEXT, "0,5")
        call check_text(ibeta_cdf_str("2", "3", "0.5", huge(0)), "")
        call check_status(IBETA_ERROR_LIMIT, "digits")
    end subroutine text_is_exact
end module test_doubles
