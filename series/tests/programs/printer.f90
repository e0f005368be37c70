! Prints a program that compares OUT's expressions with the functions that they stand for.
! It never flushes: OUT must keep its place among these lines.
program printer
   implicit none
   integer, parameter :: none(8) = 0, first(8) = [1, 0, 0, 0, 0, 0, 0, 0], second(8) = cshift(first, -1)
   integer :: k
   call line('IMPLICIT DOUBLE PRECISION (A-Z)')
   call line('DATA X1, X2, X3, X4 /0.5D0, 0.25D0, 1.5D0, 1.D-2/')
   call line('DATA X5, X6, X7, X8 /0.99D0, 1.01D0, -1.02D0, 1.D3/')
   call line('DATA A1, A2, A3, A4, A5, A6, A7, A8 /0.3D0, 7*0.125D0/')
   call check(1, '0')

   ! Every name, and a term that needs several lines.
   call term(1, -huge(1), 3, [-3, 1, 20, -2, -1000, 2000, 3, -1], -1, [-1, (-30000, 30000, k = 1, 3), 8])
   call line('W = 8*X2*X3**20*1.D4*X6**2000/X5**1000*X7**3/X8')
   call check(1, '-2147483647.D0/3*W*SIN(1 - A1)')

   ! Over a thousand terms.
   call term(2, 3, 1, none, 1, none)
   call term(2, 1, 7, first, -1, first)
   call term(2, -2, 3, second, 1, second)
   call power(2, 13, 2)
   call check(2, '(3 + X1*SIN(A1)/7 - 2*X2*COS(A2)/3)**13')

   ! Numerators and denominators that are longer than a line.
   call term(3, 22, 7, first, 1, none)
   call power(3, 200, 3)
   call check(3, '(22*X1/7)**200')

   ! Some that no double holds, in a fraction that one does.
   call term(4, 1000001, 1000000, none, 1, none)
   call power(4, 100, 4)
   call check(4, '1.000001D0**100')

   ! Coefficients above and below the range of doubles, in terms that are within it.
   call term(5, 3000, 1, cshift(first, -3), 1, none)
   call power(5, 100, 5)
   call check(5, '(3000*X4)**100')
   call term(6, 1, 30000, cshift(first, 1), 1, none)
   call power(6, 100, 6)
   call check(6, '(X8/30000)**100')
   call line('END')
contains
   subroutine line(text)
      character(*), intent(in) :: text
      print '(6X,A)', text
   end subroutine

   subroutine check(series, expected)
      integer, intent(in) :: series
      character(*), intent(in) :: expected
      print '(6X,A,T73,A)', 'F =', '&'
      call out(series)
      call line('G = '//expected)
      call line('PRINT ''(L1)'', ABS(F - G) .LE. 1.D-11*ABS(G)')
   end subroutine
end program
