// The Josephus problem, with a queue.
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Scanner;

public class Main {
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    int n = in.nextInt(), k = in.nextInt();

    Queue<Integer> queue = new ArrayDeque<>();
    for (int seat = 1; seat <= n; seat++) {
      queue.add(seat);
    }
    while (!queue.isEmpty()) {
      // k - 1 people count, and go to the back.
      for (int count = 1; count < k; count++) {
        queue.add(queue.remove());
      }
      System.out.println(queue.remove());
    }
  }
}
