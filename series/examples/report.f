C     The examples of R. R. Dasenbrock's report "Algebraic Manipulation
C     by Computer" (1973). What it prints is Fortran too.
      PROGRAM REPORT
      INTEGER IBETA_SERIES_FAILURES
      CALL SINES
      CALL TRINOM
      CALL LEGEND
      CALL KEPLER(20)
      IF (IBETA_SERIES_FAILURES() .NE. 0) STOP 1
      END

C     Powers of e sin M, with X1 for e and A1 for M.
      SUBROUTINE SINES
      INTEGER FIRST(8)
      DATA FIRST /1, 7*0/
      CALL START
      CALL TERM(1, 1, 1, FIRST, -1, FIRST)
      CALL POWER(1, 5, 2)
      CALL SHOW('FIFTH', 2)
      CALL MULTIPLY(2, 1, 2)
      CALL SHOW('SIXTH', 2)
      CALL EXPAND(1, 8, -1, 1, 2)
      CALL SHOW('RECIP', 2)
      END

C     (X + Y + Z)**24.
      SUBROUTINE TRINOM
      INTEGER X(8), Y(8), Z(8), NONE(8)
      DATA X /1, 7*0/, Y /0, 1, 6*0/, Z /0, 0, 1, 5*0/, NONE /8*0/
      CALL ZERO(1)
      CALL TERM(1, 1, 1, X, 1, NONE)
      CALL TERM(1, 1, 1, Y, 1, NONE)
      CALL TERM(1, 1, 1, Z, 1, NONE)
      CALL POWER(1, 24, 2)
      CALL SHOW('XYZ', 2)
      END

C     The Legendre polynomials in X1 are the coefficients of the powers
C     of X2 in 1 / SQRT(1 - 2*X1*X2 + X2**2).
      SUBROUTINE LEGEND
      INTEGER MIXED(8), SQUARE(8), NONE(8), N
      CHARACTER(3) NAME
      DATA MIXED /1, 1, 6*0/, SQUARE /0, 2, 6*0/, NONE /8*0/
      CALL ZERO(1)
      CALL TERM(1, -2, 1, MIXED, 1, NONE)
      CALL TERM(1, 1, 1, SQUARE, 1, NONE)
      CALL EXPAND(1, 10, -1, 2, 2)
      DO N = 1, 10
         CALL SELECT(2, 3, 2, N)
         CALL ERASE(3, 2)
         WRITE (NAME, '(A,I0)') 'P', N
         CALL SHOW(NAME, 3)
      END DO
      END

C     The equation of the centre f - M, gaining an order in e with each
C     pass through df/dM = (1 - e**2)**(-3/2) * (1 + e cos f)**2.
      SUBROUTINE KEPLER(LAST)
      INTEGER LAST, K, FIRST(8), SQUARE(8), NONE(8)
      INTEGER CENTRE, COSM, MINUS2, COSF, ECOSF, RATE, SCALE, RADIUS
      PARAMETER (CENTRE = 1, COSM = 2, MINUS2 = 3, COSF = 4)
      PARAMETER (ECOSF = 5, RATE = 6, SCALE = 7, RADIUS = 8)
      DATA FIRST /1, 7*0/, SQUARE /2, 7*0/, NONE /8*0/
      DO K = CENTRE, MINUS2
         CALL ZERO(K)
      END DO
      CALL TERM(COSM, 1, 1, NONE, 1, FIRST)
      CALL TERM(MINUS2, -1, 1, SQUARE, 1, NONE)
      DO K = 1, LAST
         CALL ORDERS(FIRST, 0, K)
         CALL TAYLOR(COSM, CENTRE, 9, K - 1, ECOSF)
         CALL MULVAR(ECOSF, 1, 1)
         CALL EXPAND(ECOSF, 2, 2, 1, RATE)
         CALL EXPAND(MINUS2, K, -3, 2, SCALE)
         CALL MULTIPLY(RATE, SCALE, RATE)
         CALL CUT(RATE, RATE)
         CALL INTEG(RATE, 9, CENTRE)
      END DO
      CALL SHOW('CENTRE', CENTRE)

C     r/a = (1 - e**2) / (1 + e cos f).
      CALL TAYLOR(COSM, CENTRE, 9, LAST, COSF)
      CALL SHOW('COSF', COSF)
      CALL TRANSF(COSF, ECOSF)
      CALL MULVAR(ECOSF, 1, 1)
      CALL EXPAND(ECOSF, LAST, -1, 1, RADIUS)
      CALL EXPAND(MINUS2, 1, 1, 1, SCALE)
      CALL MULTIPLY(RADIUS, SCALE, RADIUS)
      CALL SHOW('RADIUS', RADIUS)
      CALL MULTIPLY(RADIUS, COSF, COSF)
      CALL SHOW('RCOSF', COSF)
      END

C     Prints an assignment, for either source form.
      SUBROUTINE SHOW(NAME, I)
      CHARACTER(*) NAME
      INTEGER I
      WRITE (*, '(6X,2A,T73,A)') NAME, ' =', '&'
      FLUSH (6)
      CALL OUT(I)
      END
