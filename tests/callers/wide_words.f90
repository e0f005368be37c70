! With -fdefault-integer-8: the companion takes any INTEGER, and cuts none down to 32 bits.
program wide_words
  implicit none
  integer, external :: ibeta_status
  integer :: x(7), y(7), z(7)
  character(len=80) :: message

  call convi(x, -huge(1) - 1, 7)
  if (any(x /= [-1, 5, 922, 3372, 368, 5477, 5808])) error stop 'CONVI'
  call divi(x, 2**62, y, 7, 7)
  if (any(y /= [-1, 1, 2, 0, 0, 0, 0])) error stop 'DIVI'
  call multi(y, 10**12, y, 7, 7)
  if (any(y /= [-1, 4, 2, 0, 0, 0, 0])) error stop 'MULTI'

  y(2) = 2**32 + 1
  call add(x, y, z, 7)
  call ibeta_message(message)
  if (z(1) /= 2 .or. ibeta_status() < 10 .or. index(message, 'over 32 bits') == 0) error stop 'a wide exponent'
  z = 7
  call assign(z, x, 2**32 + 7)
  if (any(z /= 7) .or. ibeta_status() < 10) error stop 'a wide size'
end program wide_words
