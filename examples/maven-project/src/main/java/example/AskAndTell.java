package example;

import java.util.Arrays;
import org.sofomore.core.SearchSpace;
import org.sofomore.core.Settings;
import org.sofomore.core.Sofomore;

public class AskAndTell {
    public static void main(String[] args) {
        SearchSpace space = SearchSpace.box(new double[] {-5, -5}, new double[] {5, 5});
        Settings settings = Settings.builder(space, 2).kernels(7).seed(1).build();
        Sofomore optimiser = new Sofomore(settings);
        while (optimiser.evaluations() < 10_000 && !optimiser.isStopped()) {
            optimiser.tell(Arrays.stream(optimiser.ask())
                    .map(x -> new double[] {Math.hypot(x[0], x[1]), Math.hypot(x[0] - 1, x[1])})
                    .toArray(double[][]::new));
        }
        optimiser.front().forEach(System.out::println);
    }
}
