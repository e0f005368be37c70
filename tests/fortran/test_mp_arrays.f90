!> The intrinsics on arrays of MP numbers, against those on integers.
!> A mask is of the default kind, which under flang's -fdefault-integer-8 a comparison is not.
module test_mp_arrays
    use checks
    use ibeta
    implicit none
    private
    public :: run_mp_arrays

    integer, parameter :: n(2, 3, 2) = reshape([3, -1, 4, 9, -5, 9, 2, -5, 6, 0, 7, 9], shape(n))

contains

    subroutine run_mp_arrays()
        type(mp_real) :: x(2, 3, 2)
        call mp_set_digits(30)
        x = n
        call whole_arrays_reduce(x)
        call dimensions_reduce(x)
        call matrices_multiply(x)
        call sums_are_rounded_once()
        call expressions_may_be_arguments()
        call bad_arguments_fail(x)
    end subroutine run_mp_arrays

    subroutine whole_arrays_reduce(x)
        type(mp_real), intent(in) :: x(:, :, :)
        call check(sum(x) == sum(n) .and. sum(x(:, :, 2)) == sum(n(:, :, 2)), "sum")
        call check(sum(x(2, 3:1:-2, 1)) == 8 .and. sum(x(1, :, :), logical(n(1, :, :) > 3)) == 17, "sums of sections")
        call check(product(x, logical(n /= 0)) == product(n, n /= 0) .and. product(x) == 0, "product")
        call check(maxval(x) == 9 .and. minval(x) == -5 .and. maxval(x, mask=logical(n < 0)) == -1, "maxval and minval")
        call check(all(maxloc(x) == maxloc(n)) .and. all(minloc(x) == minloc(n)), "maxloc and minloc")
        call check(all(maxloc(x, back=.true.) == [2, 3, 2]) .and. all(minloc(x, logical(n > 0)) == [1, 1, 2]), "back and mask")
        call check(norm2(x(1, :2, 1)) == 5 .and. norm2(x) == sqrt(mp_real(sum(n**2))), "norm2")
        call check(sum(x, logical(n > 9)) == 0 .and. product(x(:0, :, :)) == 1, "no elements")
        call check(all(maxloc(x, logical(n > 9)) == 0), "the place of none")
        call check(maxval(x, logical(n > 9)) < mp_real("-1e8000000000") .and. minval(x(:, :0, 1)) > 0, "the extremes of none")
    end subroutine whole_arrays_reduce

    subroutine dimensions_reduce(x)
        type(mp_real), intent(in) :: x(:, :, :)
        type(mp_real), allocatable :: plane(:, :), line(:)
        integer :: d
        do d = 1, 3
            allocate (plane(size(n, merge(2, 1, d == 1)), size(n, merge(2, 3, d == 3))))
            plane = sum(x, d, logical(n /= 9))
            call check(all(plane == sum(n, d, n /= 9)), "sum along a dimension")
            plane = minval(x, dim=d)
            call check(all(plane == minval(n, dim=d)), "minval along a dimension")
            call check(all(maxloc(x, d, logical(n < 5)) == maxloc(n, d, n < 5)), "maxloc along a dimension")
            deallocate (plane)
        end do
        allocate (line(2))
        line = product(x(:, :, 1), 2)
        call check(all(line == product(n(:, :, 1), 2)), "product along the rows")
        call check(sum(line, 1) == -141 .and. minloc(line, 1) == 2, "a vector along its dimension")
    end subroutine dimensions_reduce

    subroutine matrices_multiply(x)
        type(mp_real), intent(in) :: x(:, :, :)
        type(mp_real) :: tall(3, 2), square(2, 2), two(2), three(3)
        tall = transpose(x(:, :, 2))
        call check(all(tall == transpose(n(:, :, 2))), "transpose")
        square = matmul(x(:, :, 1), tall)
        call check(all(square == matmul(n(:, :, 1), transpose(n(:, :, 2)))), "a matrix times a matrix")
        two = matmul(x(:, :, 1), x(1, :, 2))
        call check(all(two == matmul(n(:, :, 1), n(1, :, 2))), "a matrix times a vector")
        three = matmul(x(:, 1, 1), x(:, :, 2))
        call check(all(three == matmul(n(:, 1, 1), n(:, :, 2))), "a vector times a matrix")
        call check(dot_product(x(1, :, 1), x(2, :, 2)) == dot_product(n(1, :, 1), n(2, :, 2)), "dot_product")
    end subroutine matrices_multiply

    subroutine sums_are_rounded_once()
        type(mp_real) :: x(4), ones(4)
        x = [character(13) :: "1e900000000", "1", "-1e900000000", "1e-900000000"]
        ones = 1
        call check(sum(x) == 1 .and. sum(x, flags=IBETA_ROUND_UP) > 1, "a sum that cancels")
        call check(dot_product(x, ones) == 1 .and. dot_product(x, ones, IBETA_ROUND_UP) > 1, "a dot product that does")
    end subroutine sums_are_rounded_once

    subroutine expressions_may_be_arguments()
        type(mp_real) :: x(3), square(2, 2)
        type(mp_real), allocatable :: grown(:)
        x = [1, 2, 3]
        square = n(:, :2, 1)
        call check(sum(x*x + x) == 20 .and. maxval(abs(x - 5)) == 4, "a reduction of an expression")
        call check(dot_product(x*x + x, 2*x + 1) == 120 .and. sum(-x(:0)*x(:0) + 1) == 0, "two expressions, and an empty one")
        call check(sum(2**x/0.5 - x(2)/x(1)) == 22 .and. norm2(x(:2) + x(2)) == 5, "mixed operands")
        call check(sum(sqrt(x*x)) == 6 .and. sum(exp(log(x(3:1:-2)/x(3:1:-2)))) == 2, "functions of expressions")
        square(1, :) = sqrt(square(1, :)**2)
        square = (1 - square)*square
        call check(all(square == (1 - n(:, :2, 1))*n(:, :2, 1)), "matrices")
        allocate (grown(1))
        grown = x(3:1:-1) - x
        call check(all(grown == [2, 0, -2]), "an array takes the shape of its value")
    end subroutine expressions_may_be_arguments

    subroutine bad_arguments_fail(x)
        type(mp_real), intent(inout) :: x(:, :, :)
        type(mp_real) :: r
        r = sum(x(:, 1, 1), dim=2)
        call check_status(IBETA_ERROR_DOMAIN, "sum: dim = 2")
        call check(mp_failed(r), "a dimension that is not there")
        r = maxval(x(:, :, 1), logical(n(:, :2, 1) > 0))
        call check_status(IBETA_ERROR_DOMAIN, "differ in shape")
        call check(mp_failed(r), "a mask of another shape")
        r = dot_product(x(:, 1, 1), x(1, :, 1))
        call check_status(IBETA_ERROR_DOMAIN, "lengths 2 and 3")
        call check(mp_failed(r), "vectors of two lengths")
        x(2, 2, 2) = x(1, 1, 1)/0
        r = sum(x)
        call check_status(IBETA_ERROR_POLE, "divisor")
        call check(mp_failed(r) .and. mp_failed(minval(x)) .and. all(maxloc(x) == 2), "a failed element")
        call check(sum(x, .not. mp_failed(x)) == sum(n), "a mask hides it")
    end subroutine bad_arguments_fail
end module test_mp_arrays
