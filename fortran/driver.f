C     CALLS IBETA1, IBETA2, IBETA3 AND PBETA AS A PROGRAM OF 1983 WOULD,
C     AND CHECKS THEM ON THE TESTS AND TABLES OF IHNEN'S THESIS.
C     THE VALUES IN THE DATA STATEMENTS COME FROM TESTS/ORACLE.
      PROGRAM DRIVER
      INTEGER NFAIL
      NFAIL = 0
      CALL RECURS(NFAIL)
      CALL TAB53(NFAIL)
      CALL TAB61(NFAIL)
      IF (NFAIL .GT. 0) THEN
         WRITE (*, '(/1X, I4, A)') NFAIL, ' CHECKS FAILED'
         STOP 1
      END IF
      WRITE (*, '(/1X, A)') 'ALL CHECKS PASSED'
      END
C
C     SECTION 5.8. EACH RECURRENCE SAYS THAT A WEIGHTED SUM OF THREE
C     VALUES IS ZERO. X IS K/10000, SO THE WEIGHTS ARE INTEGERS.
      SUBROUTINE RECURS(NFAIL)
      INTEGER NFAIL, I, J, R, K, P, Q, LEAST(3, 2), NEEDED(3)
      INTEGER PS(9), QS(9), KS(7), AGREE
      DATA PS /10, 100, 100, 3*1000, 3*10000/
      DATA QS /10, 10, 100, 10, 100, 1000, 10, 100, 1000/
      DATA KS /625, 1250, 2500, 5000, 7500, 8750, 9375/
      DATA NEEDED /15, 70, 70/
      WRITE (*, 100)
      DO 40 I = 1, 9
         P = PS(I)
         Q = QS(I)
         DO 20 R = 1, 3
            LEAST(R, 1) = 99
            LEAST(R, 2) = 99
            DO 10 J = 1, 7
               K = KS(J)
               LEAST(R, 1) = MIN(LEAST(R, 1),
     &            AGREE(R, P, Q, K, -1, K, 10000 - K))
               LEAST(R, 2) = MIN(LEAST(R, 2),
     &            AGREE(R, P, Q, K, 1, P, Q))
   10       CONTINUE
   20    CONTINUE
         WRITE (*, 110) P, Q, ((LEAST(R, J), R = 1, 3), J = 1, 2)
         DO 30 R = 1, 3
            IF (MIN(LEAST(R, 1), LEAST(R, 2)) .LT. NEEDED(R)) THEN
               WRITE (*, '(A, I1)') ' FAILED: TOO FEW DIGITS, IBETA', R
               NFAIL = NFAIL + 1
            END IF
   30    CONTINUE
   40 CONTINUE
  100 FORMAT (' SECTION 5.8. DIGITS TO WHICH THE RECURRENCES HOLD,',
     &   ' THE LEAST OVER SEVEN X'/
     &   '   (1)  I(P,Q) = X I(P-1,Q) + (1-X) I(P,Q-1)'/
     &   '   (2)  I(P,Q) = (P I(P+1,Q) + Q I(P,Q+1)) / (P+Q)'//
     &   27X, '(1)', 24X, '(2)'/
     &   7X, 'P', 6X, 'Q', 2(3X, '  IBETA1  IBETA2  IBETA3'))
  110 FORMAT (1X, 2I7, 2(3X, 3I8))
      END
C
C     THE DIGITS TO WHICH ROUTINE NUMBER R SATISFIES
C     (A+B) I(P,Q) = A I(P+STEP,Q) + B I(P,Q+STEP)  AT X = K/10000.
      INTEGER FUNCTION AGREE(R, P, Q, K, STEP, A, B)
      INTEGER R, P, Q, K, STEP, A, B
      INTEGER N, S
      PARAMETER (N = 72, S = N/4 + 3)
      INTEGER I, PS(3), QS(3), WEIGHT(3)
      INTEGER MP(S), MQ(S), MX(S), ANS(S, 3)
      DOUBLE PRECISION X, V(3), ERROR, RESID
      DO 10 I = 1, 3
         PS(I) = P
         QS(I) = Q
   10 CONTINUE
      PS(2) = P + STEP
      QS(3) = Q + STEP
      WEIGHT(1) = -(A + B)
      WEIGHT(2) = A
      WEIGHT(3) = B
      X = K / 1D4
      DO 20 I = 1, 3
         IF (R .EQ. 1) THEN
            CALL IBETA1(DBLE(PS(I)), DBLE(QS(I)), X, 16, V(I))
         ELSE IF (R .EQ. 2) THEN
            CALL IBETA2(DBLE(PS(I)), DBLE(QS(I)), X, N, S, ANS(1, I))
         ELSE
            CALL SETMP(PS(I), 0, S, MP)
            CALL SETMP(QS(I), 0, S, MQ)
            CALL SETMP(K, -1, S, MX)
            CALL IBETA3(MP, MQ, MX, S, ANS(1, I))
         END IF
   20 CONTINUE
      IF (R .GT. 1) THEN
         ERROR = RESID(ANS, WEIGHT, S)
         AGREE = 4 * (S - 2)
      ELSE
         AGREE = 16
C        BELOW 10000**(-70) A DOUBLE IS TOO NEAR UNDERFLOW TO JUDGE.
         CALL IBETA2(DBLE(P), DBLE(Q), X, N, S, ANS(1, 1))
         IF (ANS(2, 1) .LE. -70) RETURN
         ERROR = ABS((A*V(2) + B*V(3)) / ((A + B)*V(1)) - 1)
      END IF
      IF (.NOT. ERROR .LT. 1) THEN
         AGREE = 0
      ELSE IF (ERROR .GT. 0) THEN
         AGREE = MIN(AGREE, INT(-LOG10(ERROR)))
      END IF
      END
C
C     THE WEIGHTED SUM OF THREE MP NUMBERS, OVER THE FIRST TERM.
C     THE LEADING WORDS CANCEL, SO A DOUBLE HOLDS THE SUM.
      DOUBLE PRECISION FUNCTION RESID(ANS, WEIGHT, S)
      INTEGER S, ANS(S, 3), WEIGHT(3)
      INTEGER I, J, TOP, WORD
      DOUBLE PRECISION TOTAL, FIRST
      RESID = 1
      IF (MIN(ANS(1, 1), ANS(1, 2), ANS(1, 3)) .NE. 1) RETURN
      TOP = MAX(ANS(2, 1), ANS(2, 2), ANS(2, 3))
      TOTAL = 0
      FIRST = 0
      DO 20 J = 3, S + 2
         TOTAL = TOTAL * 1D4
         FIRST = FIRST * 1D4
         DO 10 I = 1, 3
            WORD = J - (TOP - ANS(2, I))
            IF (WORD .GE. 3 .AND. WORD .LE. S) THEN
               TOTAL = TOTAL + WEIGHT(I) * ANS(WORD, I)
               IF (I .EQ. 1) FIRST = FIRST + WEIGHT(I) * ANS(WORD, I)
            END IF
   10    CONTINUE
   20 CONTINUE
      RESID = ABS(TOTAL / FIRST)
      END
C
C     THE MP NUMBER M * 10000**E, FOR M FROM 1 TO 99999999.
      SUBROUTINE SETMP(M, E, S, MP)
      INTEGER M, E, S, MP(S), I
      DO 10 I = 1, S
         MP(I) = 0
   10 CONTINUE
      MP(1) = 1
      IF (M .LT. 10000) THEN
         MP(2) = E + 1
         MP(3) = M
      ELSE
         MP(2) = E + 2
         MP(3) = M / 10000
         MP(4) = MOD(M, 10000)
      END IF
      END
C
C     TABLE 5.3. THE E OF 0.DDD * 10**E IN THE TAIL AWAY FROM THE MEAN.
      SUBROUTINE TAB53(NFAIL)
      INTEGER NFAIL, I, J, K, E(5), RIGHT(5, 5, 2), SIZES(5), ANS(8)
      DOUBLE PRECISION P, Q, XS(2)
      DATA XS /1D-4, 0.5D0/
      DATA SIZES /10, 100, 1000, 10000, 100000/
      DATA RIGHT /
     &       -35,     -26,     -16,      -6,       0,
     &      -387,    -341,    -255,    -158,     -62,
     &     -3978,   -3856,   -3400,   -2547,   -1569,
     &    -39969,  -39759,  -38547,  -33982,  -25453,
     &   -399960, -399660, -397567, -385450, -339801,
     &         0,     -20,    -282,   -2982,  -30066,
     &       -20,       0,    -187,   -2799,  -29793,
     &      -282,    -187,       0,   -1858,  -27971,
     &     -2982,   -2799,   -1858,       0,  -18563,
     &    -30066,  -29793,  -27971,  -18563,       0/
      WRITE (*, 100)
      DO 40 K = 1, 2
         WRITE (*, 110) XS(K), SIZES
         DO 30 I = 1, 5
            P = SIZES(I)
            DO 10 J = 1, 5
               Q = SIZES(J)
               IF (XS(K) .LT. P / (P + Q)) THEN
                  CALL IBETA2(P, Q, XS(K), 20, 8, ANS(1))
               ELSE
                  CALL IBETA2(Q, P, 1 - XS(K), 20, 8, ANS(1))
               END IF
               E(J) = 4 * ANS(2)
               IF (ANS(3) .LT. 1000) E(J) = E(J) - 1
               IF (ANS(3) .LT. 100) E(J) = E(J) - 1
               IF (ANS(3) .LT. 10) E(J) = E(J) - 1
   10       CONTINUE
            WRITE (*, '(1X, I7, 5I10)') SIZES(I), E
            DO 20 J = 1, 5
               IF (E(J) .NE. RIGHT(J, I, K)) THEN
                  WRITE (*, *) 'FAILED: EXPECTED', RIGHT(J, I, K)
                  NFAIL = NFAIL + 1
               END IF
   20       CONTINUE
   30    CONTINUE
   40 CONTINUE
  100 FORMAT (/' TABLE 5.3. THE DECIMAL EXPONENT OF I(X;P,Q) FOR X',
     &   ' BELOW THE MEAN,'/' AND OF I(1-X;Q,P) OTHERWISE')
  110 FORMAT (/' X =', F7.4/'   P / Q', 5I10)
      END
C
C     THE 95TH PERCENTILES FOR THE SHAPES OF TABLE 6.1.
      SUBROUTINE TAB61(NFAIL)
      INTEGER NFAIL, I, J, IER(5), SIZES(5)
      DOUBLE PRECISION X(5), RIGHT(5, 5)
      DATA SIZES /10, 50, 100, 150, 200/
      DATA RIGHT /
     &   .6799134704112758D0, .2510972454817701D0, .139659626237087D0,
     &   .0966945871385631D0, .07394025038383256D0,
     &   .9050582324874905D0, .5818907784117342D0, .3977060053836303D0,
     &   .30164029338037635D0, .24286298378399385D0,
     &   .9493791127085408D0, .7285040310506852D0, .558030157942341D0,
     &   .4513286152515709D0, .37866075870980687D0,
     &   .9654847614106842D0, .7987911272324407D0, .6504170669334732D0,
     &   .5474152680101552D0, .47225921022599515D0,
     &   .9738149240030609D0, .8401295949812778D0, .710728574002728D0,
     &   .614651551224235D0, .5410774680173636D0/
      WRITE (*, 100) SIZES
      DO 30 I = 1, 5
         DO 10 J = 1, 5
            X(J) = 0
            CALL PBETA(DBLE(SIZES(I)), DBLE(SIZES(J)), 0.95D0, X(J),
     &         IER(J))
   10    CONTINUE
         WRITE (*, '(1X, I7, 5F19.16)') SIZES(I), X
         DO 20 J = 1, 5
            IF (IER(J) .NE. 0 .OR.
     &         .NOT. ABS(X(J) - RIGHT(J, I)) .LE. 0) THEN
               WRITE (*, *) 'FAILED: EXPECTED', RIGHT(J, I)
               NFAIL = NFAIL + 1
            END IF
   20    CONTINUE
   30 CONTINUE
  100 FORMAT (/' TABLE 6.1. THE 95TH PERCENTILE OF BETA(P,Q)'//
     &   '   P / Q', 5I19)
      END
