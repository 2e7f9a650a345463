// The Josephus problem, with a loop and %.
import java.util.Scanner;

public class Main {
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    long n = in.nextLong(), k = in.nextLong();

    // j is the last of i people, numbered from 0.
    long j = 0;
    for (long i = 2; i <= n; i++) {
      // One more person moves the survivor k places.
      j = (j + k) % i;
    }
    // Seats are numbered from 1.
    System.out.println(j + 1);
  }
}
