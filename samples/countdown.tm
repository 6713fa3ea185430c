* Counts down from 5, in TM code.
0:  LDC 0,5(0)   the counter
1:  LDC 1,1(0)   the stride
2:  OUT 0,0,0
3:  SUB 0,0,1
4:  JGT 0,-3(7)  back to 2
5:  HALT 0,0,0
