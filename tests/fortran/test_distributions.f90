module test_distributions
    use, intrinsic :: iso_fortran_env, only: real64
    use checks
    use ibeta
    implicit none
    private
    public :: run_distributions

contains

    subroutine run_distributions()
        call table_in_scalars_and_arrays("laws.tsv")
        call table_in_scalars_and_arrays("noncentral.tsv")
        call table_in_scalars_and_arrays("parameters.tsv")
        call text_is_exact()
    end subroutine run_distributions

    !> One function for each number of arguments and each kind: the others are generated alike.
    subroutine table_in_scalars_and_arrays(name)
        character(*), intent(in) :: name
        character(line_length), allocatable :: rows(:)
        character(line_length) :: text
        real(real64) :: a(4), answer, alone, out(2)
        integer :: i, flags, tried
        call read_table(name, 2, rows)
        tried = 0
        do i = 1, size(rows)
            text = field(rows(i), 2, alone=.false.)
            select case (trim(field(rows(i), 1, alone=.true.)))
            case ("poisson_quantile")
                read (text, *) a(:2), flags, answer
                alone = ibeta_poisson_quantile(a(1), a(2), flags)
                call ibeta_poisson_quantile_array(a(1), [a(2), a(2)], out, flags)
            case ("gamma_pdf")
                read (text, *) a(:3), flags, answer
                alone = ibeta_gamma_pdf(a(1), a(2), a(3), flags)
                call ibeta_gamma_pdf_array([a(1), a(1)], a(2), a(3), out, flags)
            case ("noncentral_f_cdf")
                read (text, *) a, flags, answer
                alone = ibeta_noncentral_f_cdf(a(1), a(2), a(3), a(4), flags)
                call ibeta_noncentral_f_cdf_array(a(1), [a(2), a(2)], a(3), [a(4), a(4)], out, flags)
            case ("solve_q")
                read (text, *) a(:3), flags, answer
                alone = ibeta_solve_q(a(1), a(2), a(3), flags)
                call ibeta_solve_q_array([a(1), a(1)], [a(2), a(2)], [a(3), a(3)], out, flags)
            case default
                cycle
            end select
            tried = tried + 1
            call check(same(alone, answer) .and. all(same(out, answer)), rows(i))
        end do
        call check(tried > 0, "rows of "//name)
    end subroutine table_in_scalars_and_arrays

    subroutine text_is_exact()
        call check_text(ibeta_binomial_pdf_str("2", "1/3", "1", 20), "4.4444444444444444444e-01")
        call check_text(ibeta_solve_p_str("1", "0.1", "0.001", 5, IBETA_ROUND_DOWN), "3.0000e+00")
        call check_text(ibeta_noncentral_chisq_cdf_str("3", "1e13", "1", 5), "")
        call check(index(ibeta_message(), "ncp") > 0, "the message names ncp")
    end subroutine text_is_exact

end module test_distributions
