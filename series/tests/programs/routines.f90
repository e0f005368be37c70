! Each routine with a result worked by hand, with its result naming an argument, and with bad arguments.
! x, y and z are the variables 1, 2 and 8, and a and b the angles 9 and 10.
program routines
   use, intrinsic :: ieee_arithmetic
   implicit none
   integer, parameter :: o(8) = 0, x(8) = [1, 0, 0, 0, 0, 0, 0, 0], y(8) = cshift(x, -1), z(8) = cshift(x, 1)
   integer, parameter :: a(8) = x, b(8) = y, sine = -1, cosine = 1, domain = 10, pole = 11, limit = 13
   integer, external :: ibeta_series_status, ibeta_series_failures
   integer :: r, n, m
   character(4) :: short

   ! r is the result: a new series, the first argument, then the second.
   do r = 3, 1, -1
      call fresh; call add(1, 2, r); call has(r, 4, 3*x, cosine, o, '1')
      call fresh; call sub(1, 2, r); call has(r, 4, y, cosine, a, '-2')
      call fresh; call multiply(1, 2, r); call has(r, 4, 2*y - x, sine, 2*a - 2*b, '3/4')
      call fresh; call bracket(1, 2, 1, 9, r); call has(r, 3, 2*x + y, sine, a, '-6')
      call fresh; call taylor(1, 2, 1, 1, r); call has(r, 6, 2*x + y, cosine, a, '6')
      call fresh; call transf(1, r); call has(r, 3, y - x, sine, 2*b - a, '-3/4')
      call fresh; call power(2, 3, r); call has(r, 2, 3*y, cosine, a, '6')
      call fresh; call power(2, 0, r); call has(r, 1, o, cosine, o, '1')
      call fresh; call expand(2, 2, 1, 2, r); call has(r, 4, 2*y, cosine, 2*a, '-1/4')
      call fresh; call deriv(1, 10, r); call has(r, 1, y - x, cosine, a - 2*b, '-3/2')
      call fresh; call nderiv(1, 1, 3, r); call has(r, 2, y - 4*x, sine, a - 2*b, '-9/2')
      call fresh; call integ(1, 2, r); call has(r, 3, 2*y - x, sine, a - 2*b, '3/8')
      call fresh; call integ(2, 9, r); call has(r, 1, y, sine, a, '2')
      call fresh; call subab(1, r, 1, 8, 5); call has(r, 4, x + 2*z, cosine, o, '-1')
      call fresh; call cut(1, r); call has(r, 1, y - x, sine, a - 2*b, '3/4')
      call fresh; call secular(1, r); call has(r, 2, o, cosine, o, '5')
      call fresh; call truncate(1, r, 1, 0); call has(r, 2, 3*x, cosine, o, '0')
      call fresh; call select(1, r, 1, 3); call has(r, 1, 3*x, cosine, o, '1')
      call fresh; call choose(1, r, 10, -2); call has(r, 1, y - x, sine, a - 2*b, '3/4')
      call fresh; call choose(1, r, 2, 0); call has(r, 2, o, cosine, o, '5')
      call fresh; call evaluate(1, r, 1, -0.5d0); call has(r, 2, o, cosine, o, '39/8')
      call fresh; call evaluate(2, r, 2, 0.1d0); call has(r, 1, o, cosine, a, '3602879701896397/18014398509481984')
      call fresh; call evaluate(1, r, 2, 0d0); call has(r, 2, o, cosine, o, '5')
   end do
   call fresh; call sub(1, 1, 1); call has(1, 0, o, cosine, o, '0')
   call fresh; call multiply(2, 2, 2); call has(2, 2, 2*y, cosine, o, '2')
   call fresh; call mulcons(1, 2, -6); call has(1, 3, o, cosine, o, '-5/3')
   call fresh; call mulcons(1, 0, 1); call has(1, 0, o, cosine, o, '0')
   call fresh; call mulvar(1, 8, -2); call has(1, 3, -2*z, cosine, o, '5')
   call fresh; call erase(1, 1); call has(1, 2, o, cosine, o, '6')
   call fresh; call switch(1, huge(1)); call has(huge(1), 3, o, cosine, o, '5'); call has(1, 0, o, cosine, o, '0')
   call fresh; call zero(1); call has(1, 0, o, cosine, o, '0')
   call fresh; call pack(1); call simplify(1); call order(1); call reverse(1); call has(1, 3, o, cosine, o, '5')
   call fresh; call term(1, 7, 1, x, sine, o); call has(1, 3, x, sine, o, '0')
   call fresh; call transf(1, 3); call term(3, 1, 1, o, cosine, o); call has(1, 3, o, cosine, o, '5')
   call fresh; call orders(x + 2*y, 2, 3); call multiply(1, 2, 3); call has(3, 3, y, cosine, a, '10')
   call fresh; call multiply(1, 2, 3); call has(3, 4, y, cosine, a, '10')
   call fresh; call evaluate(2, 2, 2, 2d0**(-1022)); call mulvar(2, 1, 1); call evaluate(2, 2, 1, 2d0**1023)
   call has(2, 1, o, cosine, a, '4')

   ! The report's example of SUBAB.
   call start
   call term(1, 315, 512, 4*x, cosine, o); call term(1, -135, 256, 2*x, cosine, o); call term(1, 27, 512, o, cosine, o)
   call subab(1, 2, 1, 2, 1); call has(2, 4, 2*x + 2*y, cosine, o, '-315/512')
   call subab(1, 2, 1, 2, 2); call has(2, 3, 4*y, cosine, o, '315/512'); call has(2, 3, 2*y, cosine, o, '-45/64')
   call has(2, 3, o, cosine, o, '9/64')
   n = 202; m = -303; call factor(n, m)
   if (n /= -2 .or. m /= 3) error stop 'FACTOR'

   call fresh
   call add(1, 0, 2); call refused(domain, 'ADD: there is no series 0')
   call add(1, 2, -1); call refused(domain, 'ADD: there is no series -1')
   call switch(1, 0); call refused(domain, 'SWITCH: there is no series 0')
   call order(0); call refused(domain, 'ORDER: there is no series 0')
   call out(0); call refused(domain, 'OUT: there is no series 0')
   call nterms(0, n); call refused(domain, 'NTERMS: there is no series 0')
   call deriv(1, 17, 2); call refused(domain, 'DERIV: there is no variable 17')
   call mulvar(1, 9, 1); call refused(domain, 'MULVAR: variable 9 is not one of the polynomial')
   call term(1, 1, 1, o, 0, o); call refused(domain, 'TERM: ITRIG is 0')
   call power(1, -1, 2); call refused(domain, 'POWER: the power is -1')
   call orders(x, 1, 0); call refused(domain, 'ORDERS: LORDER, 1, is above MORDER, 0')
   call integ(1, 1, 2); call refused(domain, 'INTEG: the integral is no Poisson series: a term has the power -1')
   call integ(1, 9, 1); call refused(domain, 'INTEG: the integral is no Poisson series: a term is constant')
   call evaluate(1, 2, 1, ieee_value(0d0, ieee_quiet_nan)); call refused(domain, 'EVALUATE: the value is infinite or NaN')
   call evaluate(1, 2, 1, 0d0); call refused(pole, 'EVALUATE: a negative power')
   call term(1, 1, 0, o, cosine, o); call refused(pole, 'TERM: the fraction 1/0')
   call mulcons(1, 1, 0); call refused(pole, 'MULCONS: the fraction 1/0')
   call expand(1, 2, 1, 0, 2); call refused(pole, 'EXPAND: the fraction 1/0')
   call mulvar(1, 1, 32765); call refused(limit, 'MULVAR: a power or an angle''s multiple would lie outside')
   call power(1, 10000, 2); call refused(limit, 'POWER: the series would have over 2000000 terms')
   call coeff(1, y - x, sine, 2*b - a, short(:3)); call refused(18, 'COEFF: the coefficient has 4 characters')
   if (n /= -1 .or. short(:3) /= '***') error stop 'a failed call gave a value'
   if (ibeta_series_failures() /= 21) error stop 'the count of failures'
   print '(A)', 'done'
contains
   ! Series 1 is 5 + x**3 + 3/4 y/x sin(a - 2b), and series 2 is 2 y cos a.
   subroutine fresh
      call start
      call term(1, 5, 1, o, cosine, o)
      call term(1, 1, 1, 3*x, cosine, o)
      call term(1, 6, -8, y - x, sine, 2*b - a)
      call term(2, 2, 1, y, cosine, -a)
   end subroutine

   subroutine has(series, terms, powers, trig, multiples, coefficient)
      integer, intent(in) :: series, terms, powers(8), trig, multiples(8)
      character(*), intent(in) :: coefficient
      character(40) :: text
      integer :: found
      call nterms(series, found)
      call coeff(series, powers, trig, multiples, text)
      if (found == terms .and. text == coefficient .and. ibeta_series_status() == 0) return
      print *, 'series', series, 'has', found, 'terms and ', trim(text), ', not', terms, 'and ', coefficient
      error stop
   end subroutine

   subroutine refused(status, beginning)
      integer, intent(in) :: status
      character(*), intent(in) :: beginning
      character(120) :: message
      call ibeta_series_message(message)
      if (ibeta_series_status() /= status .or. index(message, beginning) /= 1) error stop beginning//' / '//message
      call has(1, 3, o, cosine, o, '5')
      call has(2, 1, y, cosine, a, '2')
   end subroutine
end program
