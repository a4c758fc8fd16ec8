package org.sofomore.algorithms.internal.definitions;

import static org.sofomore.algorithms.internal.definitions.Definition.Dependence.UNITS;

import java.util.List;
import java.util.Map;

/** The definitions of the algorithms that our own provider has. */
final class ProviderAlgorithms {
    private static final String COMO = "Touré, Hansen, Auger and Brockhoff 2019";

    private ProviderAlgorithms() {}

    static List<Definition> all() {
        return List.of(
                core(COMO, "COMO-CMA-ES")
                        .withUnbounded(true)
                        .withCheck("against pycomocma on the paper's problems")
                        .withRevision(2),
                core("our addition to " + COMO, "Fast-COMO-CMA-ES")
                        .withUnbounded(true)
                        .withCheck("against the exact optima of the paper's problems")
                        .withRevision(2),
                core("our addition to " + COMO, "Hybrid-COMO-CMA-ES")
                        .withCheck("against the results that COCO publishes")
                        .withResult(Definition.Result.ALL_POINTS)
                        .withRevision(3),
                core("Voß, Hansen and Igel 2010", "MO-CMA-ES", "Elitist-MO-CMA-ES")
                        .withProvidedAs("Elitist-MO-CMA-ES")
                        .withUnbounded(true)
                        .withCheck("against the optima of ZDT1 that Shark publishes")
                        .takes(Definition.Limit.REAL_VARIABLES),
                core("Beume, Naujoks and Emmerich 2007", "SMS-EMOA", "SMSEMOA", "Fixed-SMS-EMOA")
                        .withProvidedAs("Fixed-SMS-EMOA")
                        .withCheck("against pymoo on ZDT3"),
                rival("AR-MOEA", "Tian, Cheng, Zhang, Cheng and Jin 2018")
                        .withCheck("against PlatEMO on DTLZ7")
                        .dependsOn(Definition.Dependence.TINY_UNITS)
                        .withRevision(2),
                rival("CCMO", "Tian, Zhang, Xiao, Zhang and Jin 2021")
                        .withCheck("against PlatEMO on MW2")
                        .withPlatemoProperties(Map.of())
                        .dependsOn(UNITS),
                rival("EMCMO", "Qiao, Yu, Qu, Liang, Song and Yue 2022")
                        .withCheck("against a stored PlatEMO study")
                        .withPlatemoProperties(Map.of())
                        .dependsOn(UNITS),
                rival("IMTCMO", "Qiao, Liang, Yu, Yue, Lin, Zhang and Qu 2024")
                        .withCheck("against a stored PlatEMO study")
                        .withPlatemoProperties(Map.of())
                        .takes(Definition.Limit.REAL_VARIABLES)
                        .dependsOn(UNITS),
                rival("PPS", "Fan, Li, Cai, Li, Wei, Zhang, Deb and Goodman 2019")
                        .withOnLattice(true)
                        .withCheck("against a stored PlatEMO study")
                        .withPlatemoProperties(Map.of("platemo", "true"))
                        .dependsOn(UNITS)
                        .withRevision(3),
                rival("theta-DEA", "Yuan, Xu, Wang and Yao 2016")
                        .withCheck("against PlatEMO on DTLZ2")
                        .withOnLattice(true)
                        .withPlatemoProperties(Map.of())
                        .withUnconstrainedInPlatemo(true)
                        .withRevision(2));
    }

    private static Definition core(String paper, String... names) {
        return Definition.of(names).withSource(Definition.Source.CORE).withPaper(paper);
    }

    private static Definition rival(String name, String paper) {
        return Definition.of(name).withSource(Definition.Source.RIVAL).withPaper(paper);
    }
}
