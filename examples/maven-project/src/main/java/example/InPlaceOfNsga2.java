package example;

import org.moeaframework.core.PRNG;
import org.moeaframework.problem.ZDT.ZDT1;
import org.sofomore.algorithms.HybridComoCmaEs;

public class InPlaceOfNsga2 {
    public static void main(String[] args) {
        PRNG.setSeed(1);
        HybridComoCmaEs algorithm = new HybridComoCmaEs(new ZDT1());
        algorithm.run(10_000);
        algorithm.getResult().display();
    }
}
