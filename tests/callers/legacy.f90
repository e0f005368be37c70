! The four routines with no interface, on good and bad input. Built for both widths of INTEGER:
! the harness renames the routines to their _64 siblings for the wider.
program legacy
  implicit none
  integer(4), external :: ibeta_status
  integer :: p(5), q(5), x(5), ans(6), ier
  real(8) :: value
  character(len=80) :: message

  call ibeta1(2d0, 3d0, 0.5d0, 16, value)
  if (abs(value - 0.6875d0) > 0) error stop 'IBETA1'
  call pbeta(2d0, 3d0, value, value, ier)
  if (abs(value - 0.5d0) > 0 .or. ier /= 0) error stop 'PBETA'

  ans = 7
  call ibeta2(2d0, 3d0, 0.5d0, 8, 5, ans)
  if (any(ans /= [1, 0, 6875, 0, 0, 7])) error stop 'IBETA2'
  p = [1, 1, 2, 0, 0]
  q = [1, 1, 1, 0, 0]
  x = [1, 0, 1234, 5678, 0]
  call ibeta3(p, q, x, 5, x)
  if (any(x /= [1, 0, 152, 4157, 6528]) .or. ibeta_status() /= 0) error stop 'IBETA3'

  call pbeta(2d0, 3d0, 1.5d0, value, ier)
  if (abs(value - 0.5d0) > 0 .or. ier /= 1) error stop 'a bad PROB'
  call pbeta(0d0, 0d0, 0.5d0, value, ier)
  if (abs(value - 0.5d0) > 0 .or. ier /= 2) error stop 'bad shapes'
  call ibeta1(2d0, 3d0, 0.5d0, -1, value)
  if (.not. isnan(value) .or. ibeta_status() == 0) error stop 'a negative N'
  call ibeta2(2d0, -3d0, 0.5d0, 8, 5, ans)
  if (any(ans /= [-1, 1, 1, 0, 0, 7])) error stop 'a negative Q'
  call ibeta_message(message)
  if (index(message, 'q = -3') == 0 .or. message(70:) /= ' ') error stop 'the message'
  stop
end program legacy
