package io.saddlepath.systemtests;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the main classes of every module to the architecture. */
class ArchitectureTest {
    /** What each top-level package may use. A new one must be entered here. No service is in another's list. */
    private static final Map<String, Set<String>> MAY_USE = Map.ofEntries(
            Map.entry("contracts", Set.of()),
            Map.entry("matlab", Set.of()),
            Map.entry("modfile", Set.of("matlab")),
            Map.entry("engine", Set.of("matlab", "modfile")),
            Map.entry("inputs", Set.of("contracts", "matlab", "modfile")),
            Map.entry("study", Set.of("contracts", "matlab", "modfile", "engine", "inputs")),
            Map.entry("report", Set.of("contracts")),
            Map.entry("client", Set.of("contracts")),
            Map.entry("database", Set.of("contracts")),
            Map.entry("rest", Set.of("contracts", "client")),
            Map.entry("messaging", Set.of("contracts", "client", "rest")),
            Map.entry("registry", Set.of("contracts", "modfile", "study", "rest", "database")),
            Map.entry("solver", Set.of("contracts", "study", "messaging")),
            Map.entry("simulation", Set.of("contracts", "study", "messaging")),
            Map.entry(
                    "reportservice",
                    Set.of("contracts", "inputs", "study", "report", "client", "rest", "messaging", "database")),
            Map.entry("benchmarks", Set.of("contracts", "modfile", "engine", "inputs", "study", "report")),
            Map.entry("prelink", Set.of()),
            Map.entry("standalone", Set.of()),
            Map.entry("localstack", Set.of()),
            Map.entry("cli", Set.of("contracts", "modfile", "inputs", "study", "report", "client", "localstack")),
            Map.entry("testkit", Set.of("contracts", "localstack")));

    private static final String[] CORE = Stream.of(
                    "contracts", "matlab", "modfile", "engine", "inputs", "study", "report")
            .map(name -> "io.saddlepath." + name + "..")
            .toArray(String[]::new);

    private static JavaClasses main;

    /** Models and their MATLAB run in workers, under a budget. */
    @Test
    void theReportServiceRunsNoModel() {
        noClasses()
                .that()
                .resideInAPackage("io.saddlepath.reportservice..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "io\\.saddlepath\\.study\\.(.*\\.)?(Planner|Solver|Simulator|Estimator|Runner|Models|ModelCache|ModFiles|Studies)")
                .check(main);
    }

    @BeforeAll
    static void importEveryModule() throws IOException {
        Matcher modules =
                Pattern.compile("<module>(.*)</module>").matcher(Files.readString(Workplace.ROOT.resolve("pom.xml")));
        main = new ClassFileImporter()
                .withImportOption(location -> !location.contains("/jmh_generated/"))
                .importPaths(modules.results()
                        .map(module -> Workplace.ROOT.resolve(module.group(1)).resolve("target/classes"))
                        .filter(Files::isDirectory)
                        .toList());
    }

    @Test
    void dependenciesPointFromTheEdgesToTheCoreAndNeverBetweenServices() {
        assertThat(main.stream().map(ArchitectureTest::part).distinct())
                .containsExactlyInAnyOrderElementsOf(MAY_USE.keySet());
        assertThat(main.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith("io.saddlepath."))
                        .filter(use -> !allowed(part(use.getOriginClass()), part(use.getTargetClass()))))
                .isEmpty();
    }

    @Test
    void theCoreKnowsNothingOfKafkaQuarkusHttpOrDatabases() {
        noClasses()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.apache.kafka..",
                        "io.quarkus..",
                        "io.smallrye..",
                        "io.vertx..",
                        "jakarta..",
                        "org.eclipse.microprofile..",
                        "java.net.http..",
                        "java.sql..")
                .check(main);
    }

    @Test
    void theParserAndTheEngineDoNoInputOrOutputAndKnowNoJson() {
        noClasses()
                .that()
                .resideInAnyPackage("io.saddlepath.engine..", "io.saddlepath.modfile..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "(java\\.io\\.(?!Serial)|java\\.nio\\.(file|channels)\\.|java\\.net\\.|com\\.fasterxml\\.).*")
                .check(main);
    }

    @Test
    void everyPackageIsNullMarkedAndStatesItsApiStatus() {
        assertThat(main.stream().map(JavaClass::getPackage).distinct())
                .isNotEmpty()
                .filteredOn(each -> !each.isAnnotatedWith(NullMarked.class) || !each.isAnnotatedWith(API.class))
                .isEmpty();
    }

    /** The packages of contracts are released as they are, and refer to each other. */
    @Test
    void noPackagesFormACycle() {
        slices().matching("io.saddlepath.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAPackage("io.saddlepath.contracts.."), alwaysTrue())
                .check(main);
    }

    private static boolean allowed(String from, String to) {
        return from.equals(to) || MAY_USE.get(from).contains(to);
    }

    private static String part(JavaClass type) {
        return type.getPackageName().split("\\.")[2];
    }
}
