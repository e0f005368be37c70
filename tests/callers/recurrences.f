C     A program of 1983: it builds its arguments with the MP routines,
C     calls IBETA3, and checks Ihnen's two recurrences to 70 digits.
      PROGRAM RECUR
      INTEGER N
      PARAMETER (N=24)
      INTEGER P(N),Q(N),X(N),W(1),K,IP(4),IQ(4),IX(4)
      DATA IP /10, 1003, 37, 70000/
      DATA IQ /10, 100, 9001, 30000/
      DATA IX /1, 6, 2, 5/
      DO 10 K=1,4
         CALL CONVI(P,IP(K),N)
         CALL DIVI(P,3,P,N,N)
         CALL CONV(Q,DBLE(IQ(K))*0.3D0,N)
         CALL CONVI(X,7,N)
         CALL RECIPT(X,X,W,N,1)
         CALL MULTI(X,IX(K),X,N,N)
         CALL LOWER(P,Q,X)
         CALL RAISE(P,Q,X)
   10 CONTINUE
      STOP
      END

C     I(P,Q) = X I(P-1,Q) + (1-X) I(P,Q-1)
      SUBROUTINE LOWER(P,Q,X)
      INTEGER N
      PARAMETER (N=24)
      INTEGER P(N),Q(N),X(N),A(N),B(N),Y(N),MINUS1(N),W(1)
      CALL CONVI(MINUS1,-1,N)
      CALL ADD(P,MINUS1,A,N)
      CALL IBETA3(A,Q,X,N,A)
      CALL MULT(X,A,A,W,N,1)
      CALL ADD(Q,MINUS1,B,N)
      CALL IBETA3(P,B,X,N,B)
      CALL MULTI(X,-1,Y,N,N)
      CALL ADD1(Y,N)
      CALL MULT(Y,B,B,W,N,1)
      CALL ADD(A,B,A,N)
      CALL AGREE(P,Q,X,A)
      END

C     I(P,Q) = (P I(P+1,Q) + Q I(P,Q+1)) / (P+Q)
      SUBROUTINE RAISE(P,Q,X)
      INTEGER N
      PARAMETER (N=24)
      INTEGER P(N),Q(N),X(N),A(N),B(N),W(1)
      CALL ASSIGN(A,P,N)
      CALL ADD1(A,N)
      CALL IBETA3(A,Q,X,N,A)
      CALL MULT(P,A,A,W,N,1)
      CALL ASSIGN(B,Q,N)
      CALL ADD1(B,N)
      CALL IBETA3(P,B,X,N,B)
      CALL MULT(Q,B,B,W,N,1)
      CALL ADD(A,B,A,N)
      CALL ADD(P,Q,B,N)
      CALL DIV(A,B,A,W,N,1)
      CALL AGREE(P,Q,X,A)
      END

C     Stops unless ABS(SUM/I(P,Q) - 1) < 10000**(-18) = 1E-72.
      SUBROUTINE AGREE(P,Q,X,SUM)
      INTEGER N
      PARAMETER (N=24)
      INTEGER P(N),Q(N),X(N),SUM(N),R(N),W(1),IBETA_STATUS
      CALL IBETA3(P,Q,X,N,R)
      IF (R(1).NE.1) STOP 1
      CALL DIV(SUM,R,R,W,N,1)
      R(1)=-R(1)
      CALL ADD1(R,N)
      IF (IBETA_STATUS().NE.0) STOP 2
      IF (R(1).NE.0 .AND. R(2).GT.-18) STOP 3
      END
