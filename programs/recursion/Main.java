// The Josephus problem, by recursion.
import java.util.Scanner;

public class Main {
  /** The last of n people, numbered from 0. */
  static long survivor(long n, long k) {
    if (n == 1) {
      return 0;
    }
    // One leaves. Number the rest from 0 again.
    long j = survivor(n - 1, k);
    // The new 0 is k places on from the old.
    return (j + k) % n;
  }

  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    long n = in.nextLong(), k = in.nextLong();
    // Seats are numbered from 1.
    System.out.println(survivor(n, k) + 1);
  }
}
