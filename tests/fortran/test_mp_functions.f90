!> The digits here are Arb's, or exact.
module test_mp_functions
    use, intrinsic :: iso_fortran_env, only: int32
    use checks
    use ibeta
    implicit none
    private
    public :: run_mp_functions

contains

    subroutine run_mp_functions()
        call cdf_matches_the_table()
        call mp_set_digits(40)
        call functions_give_known_digits()
        call exact_values_are_exact()
        call directed_roundings_enclose()
        call errors_name_their_cause()
    end subroutine run_mp_functions

    subroutine cdf_matches_the_table()
        character(line_length), allocatable :: rows(:)
        integer(int32), allocatable :: expected(:)
        type(mp_real) :: p, q, x
        integer :: i
        call read_table("ibeta3.tsv", 17, rows)
        do i = 1, size(rows)
            expected = words_in(rows(i), 5)
            ! The shortest numbers of the type have four words.
            if (size(expected) < 4) cycle
            call mp_set_digits(4*(size(expected) - 4) + 1)
            p = mp_from_array(words_in(rows(i), 2))
            q = mp_from_array(words_in(rows(i), 3))
            x = mp_from_array(words_in(rows(i), 4))
            call check(ibeta_cdf(p, q, x) == mp_from_array(expected), "ibeta_cdf on "//rows(i)(:80))
        end do
    end subroutine cdf_matches_the_table

    subroutine functions_give_known_digits()
        type(mp_real) :: a, b, x
        a = "2.5"
        b = "7.25"
        x = "0.375"
        call expect(sqrt(a), "1.581138830084189665999446772216359266860e+00")
        call expect(exp(a), "1.218249396070347343807017595116796618318e+01")
        call expect(log(a), "9.162907318741550651835272117680110714501e-01")
        call expect(gamma(-a), "-9.453087204829418812256893244486107641587e-01")
        call expect(log_gamma(b), "7.052185450738539444925749253133010245418e+00")
        call expect(ibeta_factorial(a), "3.323350970447842551184064031264647217745e+00")
        call expect(ibeta_psi(a), "7.031566406452431872256903336679110994735e-01")
        call expect(ibeta_polygamma(3, a), "2.239058488172520512551475035199260645424e-01")
        call expect(ibeta_beta(a, b), "7.406949344527434589440956073288377010662e-03")
        call expect(ibeta_choose(b, a), "3.199236500172927662008183706644193181126e+01")
        call expect(ibeta_gamma_lower(a, b), "1.312422291638292043821903546845650514321e+00")
        call expect(ibeta_gamma_upper(-a, b), "4.796959329404546276410227042743282248599e-07")
        call expect(ibeta_incomplete(a, b, x), "6.013164194330019081545264294850064335590e-03")
        call expect(ibeta_euler(), "5.772156649015328606065120900824024310422e-01")
        call expect(ibeta_cdf(a, b, x), "8.118273684121786869330930634146210540560e-01")
        call expect(ibeta_cdf(a, b, x, IBETA_UPPER + IBETA_LOG), "-1.670395484361971782463827841942465049559e+00")
        call expect(ibeta_quantile(mp_real(2), mp_real(1), x), "6.123724356957945245493210186764728479915e-01")
    contains
        subroutine expect(value, digits)
            type(mp_real), intent(in) :: value
            character(*), intent(in) :: digits
            call check_text(mp_text(value), digits)
        end subroutine expect
    end subroutine functions_give_known_digits

    subroutine exact_values_are_exact()
        call check(ibeta_factorial(25) == mp_real("15511210043330985984000000"), "25!")
        call check(ibeta_pochhammer(mp_real(0.5), 3) == 1.875, "(1/2)(3/2)(5/2)")
        call check(ibeta_pochhammer(mp_real(3), mp_real(2)) == 12, "3 * 4")
        call check(ibeta_bernoulli(12) == mp_real("-691/2730"), "the 12th Bernoulli number")
        call check(ibeta_bernoulli(mp_real(2)) == mp_real("1/6"), "the 2nd Bernoulli number")
    end subroutine exact_values_are_exact

    subroutine directed_roundings_enclose()
        type(mp_real) :: two
        call mp_set_digits(5)
        two = 2
        call check_text(mp_text(sqrt(two, IBETA_ROUND_DOWN), 10), "1.414213560e+00")
        call check_text(mp_text(sqrt(two, IBETA_ROUND_UP), 10), "1.414213570e+00")
        call check_text(mp_text(ibeta_euler(IBETA_ROUND_DOWN), 13), "5.772156649010e-01")
    end subroutine directed_roundings_enclose

    subroutine errors_name_their_cause()
        type(mp_real) :: r
        r = gamma(mp_real(-3)) + 1
        call check_status(IBETA_ERROR_POLE, "pole")
        call check(mp_failed(r), "a pole fails")
        r = ibeta_cdf(mp_real(1), mp_real(1), log(mp_real(-2)))
        call check_status(IBETA_ERROR_DOMAIN, "log")
        call check(mp_failed(r), "a failed argument fails")
    end subroutine errors_name_their_cause
end module test_mp_functions
