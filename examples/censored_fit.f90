!> Fits a beta distribution by maximum likelihood to proportions that are censored: of each one, only the
!> class in which it fell is known. The method is Fisher's scoring, which needs only first derivatives.
program censored_fit
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use ibeta
    implicit none
    ! The share of the ground that a plant covers, in 200 invented plots.
    real(dp), parameter :: edges(*) = [0.0_dp, 0.05_dp, 0.25_dp, 0.5_dp, 0.75_dp, 0.95_dp, 1.0_dp]
    real(dp), parameter :: counts(*) = [14, 71, 68, 36, 10, 1]
    real(dp) :: p, q, step(2), gradient(2), covariance(2, 2)
    real(dp) :: chance(size(counts)), score(size(counts), 2)
    integer :: iteration

    p = 1
    q = 1
    do iteration = 1, 50
        ! Each class's probability, and the derivatives of its logarithm in p and in q.
        chance = differences(ibeta_cdf(p, q, edges))
        score(:, 1) = differences(ibeta_cdf_dp(p, q, edges))/chance
        score(:, 2) = differences(ibeta_cdf_dq(p, q, edges))/chance

        gradient = matmul(counts, score)
        covariance = inverse(sum(counts)*matmul(transpose(score), score*spread(chance, 2, 2)))
        step = matmul(covariance, gradient)
        if (all(abs(step) < 1e-12_dp)) exit
        p = p + step(1)
        q = q + step(2)
    end do
    if (iteration > 50) error stop "the fit did not converge"

    print "(a, f10.8, a, f6.4)", "p = ", p, ", standard error ", sqrt(covariance(1, 1))
    print "(a, f10.8, a, f6.4)", "q = ", q, ", standard error ", sqrt(covariance(2, 2))
    print "(a, f0.8)", "log likelihood = ", sum(counts*log(chance))

contains

    pure function differences(values)
        real(dp), intent(in) :: values(:)
        real(dp) :: differences(size(values) - 1)
        differences = values(2:) - values(:size(values) - 1)
    end function differences

    pure function inverse(a)
        real(dp), intent(in) :: a(2, 2)
        real(dp) :: inverse(2, 2)
        inverse = reshape([a(2, 2), -a(2, 1), -a(1, 2), a(1, 1)], [2, 2])/(a(1, 1)*a(2, 2) - a(1, 2)*a(2, 1))
    end function inverse
end program censored_fit
