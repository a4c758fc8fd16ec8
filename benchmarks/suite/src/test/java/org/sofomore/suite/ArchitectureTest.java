package org.sofomore.suite;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sofomore.core.Kernel;
import org.sofomore.core.KernelStart;
import org.sofomore.core.State;
import org.sofomore.core.StopReason;
import org.sofomore.core.internal.loop.RunState;
import org.sofomore.study.paper.UnboundedNsga2;
import org.sofomore.study.run.StudyRunner;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.sofomore");

    /** The public types of a kernel's contract, which every layer of the core may use. */
    private static final DescribedPredicate<JavaClass> KERNEL_CONTRACT =
            JavaClass.Predicates.belongToAnyOf(Kernel.class, KernelStart.class, State.class, StopReason.class);

    private static void onlyUses(String part, String... allowed) {
        String[] packages = Stream.concat(
                        Stream.of(part, "java..", "org.jspecify..", "org.apache.commons.math3.."), Stream.of(allowed))
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(part)
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(packages)
                .check(CLASSES);
    }

    @Test
    void importsPointUpOnlyAndThePluginsNeedNoOtherLibrary() {
        onlyUses("org.sofomore.core..", "org.apache.commons.rng..");
        // Of record-builder, the generated classes keep only an annotation, which no user needs on the class path.
        onlyUses(
                "org.sofomore.algorithms..",
                "org.sofomore.core..",
                "org.moeaframework..",
                "io.soabase.recordbuilder.core");
        onlyUses("org.sofomore.problems..", "org.sofomore.core..", "org.moeaframework..");
    }

    /** These are all packages under the root, and each may use only those after it. */
    private static void isLayered(String root, String... layers) {
        classes()
                .that()
                .resideInAPackage(root + "..")
                .should()
                .resideInAnyPackage(Stream.of(layers).map(layer -> root + layer).toArray(String[]::new))
                .check(CLASSES);
        for (int i = 1; i < layers.length; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(root + layers[i])
                    .should()
                    .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(Stream.of(layers)
                                    .limit(i)
                                    .map(layer -> root + layer)
                                    .toArray(String[]::new))
                            .and(DescribedPredicate.not(KERNEL_CONTRACT)))
                    .check(CLASSES);
        }
    }

    @Test
    void theFoldersAreLayers() {
        isLayered(
                "org.sofomore.core",
                "",
                ".internal.migration",
                ".internal.hybrid",
                ".internal.como",
                ".internal.placement",
                ".internal.models",
                ".internal.front",
                ".internal.loop",
                ".internal.space",
                ".internal.kernel",
                ".internal.math",
                ".internal.state",
                ".indicator",
                ".internal.order");
        isLayered("org.sofomore.suite", ".cli", ".bench");
        isLayered("org.sofomore.solve", "", ".output", ".search", ".journal");
        isLayered(
                "org.sofomore.study",
                ".paper",
                ".report",
                ".measure",
                ".statistics",
                ".cluster",
                ".run",
                ".store",
                ".migration",
                ".description",
                ".indicator");
        isLayered(
                "org.sofomore.common",
                ".drawing",
                ".algorithm",
                ".catalog",
                ".protocol",
                ".simulator",
                ".process",
                ".sheet",
                ".io");
    }

    @Test
    void statisticsAndIndicatorsWorkOnPlainArrays() {
        onlyUses("org.sofomore.study.statistics");
        onlyUses("org.sofomore.study.indicator", "org.sofomore.core..");
    }

    @Test
    void onlyThePlacementAddsAndRemovesKernels() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.placement")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "changes the kernels",
                        call -> call.getTargetOwner().isEquivalentTo(RunState.class)
                                && List.of("add", "remove", "startExactly").contains(call.getName())))
                .check(CLASSES);
    }

    @Test
    void nothingOutsideTheCoreUsesItsInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.sofomore.core..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..core.internal..")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.sofomore.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(DescribedPredicate.alwaysTrue(), KERNEL_CONTRACT)
                .check(CLASSES);
    }

    @Test
    void aRunNeverDrawsAndAReportNeverRuns() {
        noClasses()
                .that()
                .resideInAPackage("..study.run")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..report", "..drawing", "java.awt..", "org.jfree..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage("..study.report", "..study.measure", "..study.paper")
                .and()
                .doNotBelongToAnyOf(UnboundedNsga2.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.moeaframework.algorithm..", "org.sofomore.algorithms", "..internal.rivals")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(StudyRunner.class)
                .check(CLASSES);
    }
}
