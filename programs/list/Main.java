// The Josephus problem, with a list and an index.
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;

public class Main {
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    int n = in.nextInt(), k = in.nextInt();

    List<Integer> people = new ArrayList<>();
    for (int seat = 1; seat <= n; seat++) {
      people.add(seat);
    }
    int i = 0;
    while (!people.isEmpty()) {
      // Person i says "one", so move k - 1 places.
      i = (i + k - 1) % people.size();
      // The list closes up: i is now the next person.
      System.out.println(people.remove(i));
    }
  }
}
