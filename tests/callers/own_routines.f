C     Has an ADD, an LN and a PBETA of its own, and calls their
C     neighbours in the libraries.
      PROGRAM OWN
      INTEGER X(4), I
      DOUBLE PRECISION ANS
      I = 0
      CALL ADD(I)
      CALL LN(I)
      CALL PBETA(I)
      IF (I .NE. 111) STOP 1
      CALL CONVI(X, 41, 4)
      CALL ADD1(X, 4)
      IF (X(3) .NE. 42) STOP 2
      CALL IBETA1(2D0, 3D0, 0.5D0, 16, ANS)
      IF (ABS(ANS - 0.6875D0) .GT. 0) STOP 3
      END

      SUBROUTINE ADD(I)
      I = I + 1
      END

      SUBROUTINE LN(I)
      I = I + 10
      END

      SUBROUTINE PBETA(I)
      I = I + 100
      END
