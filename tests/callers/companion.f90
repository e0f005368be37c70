! Each routine of libibeta_mp, against exact values and Arb's digits.
program companion
  implicit none
  integer, external :: ibeta_status
  integer :: x(5), y(5), z(5), long(7), work(1) = 7

  call conv(x, 2.5d0, 5)
  call expect('CONV', x, [1, 1, 2, 5000, 0])
  call convi(y, -2147483647 - 1, 5)
  call expect('CONVI', y, [-1, 3, 21, 4748, 3648])
  call convi(y, 123456789, 4)
  call expect('CONVI rounds', y, [1, 3, 1, 2346, 3648])
  z = [1, 3, 0, 0, 3]
  call vnorm(z, 5)
  call expect('VNORM', z, [1, 1, 3, 0, 0])
  call assign(y, z, 5)
  call expect('ASSIGN', y, [1, 1, 3, 0, 0])

  call add(x, y, z, 5)
  call expect('ADD', z, [1, 1, 5, 5000, 0])
  call add1(z, 5)
  call expect('ADD1', z, [1, 1, 6, 5000, 0])
  call mult(z, z, z, work, 5, 1)
  call expect('MULT', z, [1, 1, 42, 2500, 0])
  call div(x, y, z, work, 5, 1)
  call expect('DIV', z, [1, 0, 8333, 3333, 3333])
  call multi(z, -30001, long, 5, 7)
  call expect('MULTI', long, [-1, 2, 2, 5000, 8333, 3332, 3333])
  call divi(x, 15, long, 5, 7)
  call expect('DIVI', long, [1, 0, 1666, 6666, 6666, 6666, 6667])
  call recipt(y, y, work, 5, 1)
  call expect('RECIPT', y, [1, 0, 3333, 3333, 3333])

  call ln(x, z, 5, work, 1)
  call expect('LN', z, [1, 0, 9162, 9073, 1874])
  call mexp(x, z, 5, work, 1)
  call expect('MEXP', z, [1, 1, 12, 1824, 9396])
  call lgam(x, 0d0, z, work, 5, 1)
  call expect('LGAM', z, [1, 0, 2846, 8287, 473])
  if (work(1) /= 7) error stop 'a work array was written to'

  call divi(x, 0, z, 5, 5)
  call expect_error('DIVI')
  call add(x, z, y, 5)
  call expect_error('ADD')
  call convi(y, -1, 5)
  call ln(y, z, 5, work, 1)
  call expect_error('LN')
  call add1(x, 2)
  call expect_error('ADD1')
  stop

contains

  subroutine expect(routine, actual, expected)
    character(len=*), intent(in) :: routine
    integer, intent(in) :: actual(:), expected(:)
    if (any(actual /= expected) .or. ibeta_status() /= 0) error stop routine
  end subroutine expect

  subroutine expect_error(routine)
    character(len=*), intent(in) :: routine
    character(len=20) :: message
    call ibeta_message(message)
    if (ibeta_status() < 10 .or. index(message, routine // ':') /= 1) error stop routine
  end subroutine expect_error
end program companion
