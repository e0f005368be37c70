C     Calls only the companion, which must bring the library with it.
      PROGRAM COMPAN
      INTEGER X(4), Y(4), Z(4)
      DATA X /1, 1, 2, 0/, Y /1, 1, 3, 5000/
      CALL ADD(X, Y, Z, 4)
      IF (Z(3) .NE. 5 .OR. Z(4) .NE. 5000) STOP 1
      END
