// The Josephus problem, with a linked ring.
import java.util.Scanner;

public class Main {
  static class Node {
    final int seat;
    Node next;

    Node(int seat) {
      this.seat = seat;
    }
  }

  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    int n = in.nextInt(), k = in.nextInt();

    Node head = new Node(1);
    Node prev = head;
    for (int seat = 2; seat <= n; seat++) {
      prev.next = new Node(seat);
      prev = prev.next;
    }
    prev.next = head;

    // prev stays one node behind whoever counts next.
    while (prev.next != prev) {
      for (int count = 1; count < k; count++) {
        prev = prev.next;
      }
      Node leaver = prev.next;
      prev.next = leaver.next;
      System.out.println(leaver.seat);
    }
    System.out.println(prev.seat);
  }
}
