package org.trda.core.solver.optimal.master;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Problem;
import org.trda.core.solver.optimal.local.ChoiceProgram;
import org.trda.core.solver.optimal.pricing.Mixture;
import org.trda.core.solver.optimal.pricing.PricingProblem;
import org.trda.core.solver.optimal.pricing.Quote;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Effort;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Measures.Axis;
import org.trda.core.solver.optimal.subsystem.Question;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Work;

/**
 * A problem split into its subsystems, which bid for hours and cost at common prices. It keeps what it learns, so that
 * later questions about the same system are quicker. One thread uses it at a time.
 */
public final class Decomposition {
    /** With less work, handing a round of quotes to other cores takes longer than it saves. */
    private static final long PARALLEL_WORK = 300_000;

    /** About what a module's first quote takes. */
    private static final long FIRST_QUOTE_WORK = 1_000;

    /** Work for each module. A large system repeats such quotes: their cells would take 12 kB a module to keep. */
    private static final long CHEAP_QUOTE = 40_000;

    public final Problem problem;
    public final Subsystem[] parts;
    final PricingProblem[] pricing;
    public final Work work;

    /** The measures of the smallest plan. */
    public final Measures smallest;

    private final ChoiceProgram program;
    private final int moduleCount;

    /** That of the last round of quotes, as a guess at the next. */
    private long roundWork;

    Decomposition(Problem problem, Subsystem[] parts, Work work) {
        this(problem, pricingOf(parts), work);
    }

    private Decomposition(Problem problem, PricingProblem[] pricing, Work work) {
        this.problem = problem;
        this.pricing = pricing;
        this.work = work;
        parts = new Subsystem[pricing.length];
        program = new ChoiceProgram(parts.length);
        Measures least = Measures.ZERO;
        int modules = 0;
        for (int part = 0; part < parts.length; part++) {
            parts[part] = pricing[part].part;
            least = least.plus(pricing[part].smallest);
            modules += parts[part].leaves.length;
        }
        smallest = least;
        moduleCount = modules;
        roundWork = FIRST_QUOTE_WORK * modules;
    }

    private static PricingProblem[] pricingOf(Subsystem[] parts) {
        PricingProblem[] pricing = new PricingProblem[parts.length];
        for (int part = 0; part < parts.length; part++) {
            pricing[part] = new PricingProblem(parts[part]);
        }
        return pricing;
    }

    /** Some of the subsystems, which share all that they learn with this decomposition. */
    Decomposition sample(int[] picked) {
        return new Decomposition(
                problem, IntStream.of(picked).mapToObj(part -> pricing[part]).toArray(PricingProblem[]::new), work);
    }

    Question ask(Axis objective, double risk, double hours, double cost) {
        return new Question(
                objective,
                new Measures(risk, hours, cost),
                smallest.with(Axis.RISK, 0).with(Axis.HOURS, 0));
    }

    public Question mostReliable(double hours, double cost) {
        return ask(Axis.RISK, Double.POSITIVE_INFINITY, hours, cost);
    }

    public int moduleCount() {
        return moduleCount;
    }

    /** For each subsystem, the plans that leave the others their least hours and cost. */
    public Region[] regions(Question question) {
        double spare = Math.min(question.limits().hours(), ModuleSpec.UNLIMITED) - smallest.hours();
        Region[] regions = new Region[parts.length];
        for (int i = 0; i < parts.length; i++) {
            regions[i] = Region.of(parts[i])
                    .atMost(parts[i].least[parts[i].root] + spare, parts[i].root)
                    .tightened();
            regions[i] = withinCap(regions[i], question.limits().cost());
        }
        return regions;
    }

    /** Leaves out the hours at which one module alone would pass the cap. */
    private Region withinCap(Region region, double cap) {
        if (cap == Double.POSITIVE_INFINITY) {
            return region;
        }
        Subsystem part = region.part;
        double spare = cap - smallest.cost() + Math.ulp(cap) * (4 + moduleCount());
        double[] most = region.most.clone();
        for (int leaf : part.leaves) {
            ModuleSpec spec = part.spec(leaf);
            double affordable = spec.cost(part.least[leaf], part.missionTime) + spare;
            double fits = spec.cost().at(1, most[leaf]) <= affordable ? most[leaf] : part.least[leaf];
            while (fits < most[leaf]) {
                double middle = Math.ceil((fits + most[leaf]) / 2);
                if (spec.cost(middle, part.missionTime) <= affordable) {
                    fits = middle;
                } else {
                    most[leaf] = middle - 1;
                }
            }
        }
        return region.withHours(region.least, most);
    }

    /** Every subsystem's quote. They do not depend on each other, so neither does the result on the cores. */
    public Quote[] quotes(Region[] regions, Measures prices, double tolerance, long allowance) {
        Quote[] quotes = new Quote[parts.length];
        Work[] spent = new Work[parts.length];
        IntStream indices = IntStream.range(0, parts.length);
        (roundWork < PARALLEL_WORK ? indices : indices.parallel()).forEach(i -> {
            spent[i] = work.fork();
            double share = (double) parts[i].leaves.length / moduleCount();
            long own = allowance * parts[i].leaves.length;
            quotes[i] = pricing[i].quote(regions[i], prices, share * tolerance, own, spent[i]);
            boolean cheap = spent[i].done() < Math.min(own, CHEAP_QUOTE * parts[i].leaves.length);
            if (cheap && problem.modules().size() > Effort.LARGE) {
                pricing[i].forgetBounds();
            }
        });
        roundWork = Arrays.stream(spent).mapToLong(Work::done).sum();
        work.add(roundWork);
        return quotes;
    }

    /** The least priced value of the known plans in these regions. */
    public double knownValue(Region[] regions, Measures prices) {
        double value = 0;
        for (int part = 0; part < parts.length; part++) {
            value += pricing[part].bestKnown(regions[part], prices).value();
        }
        work.add((long) Work.MODULE * parts.length);
        return value;
    }

    /** The best blend of the known plans in these regions. */
    public MasterSolution blend(Question question, Region[] regions, Measures guess, double scale, double tolerance) {
        Mixture mixture = new Mixture(
                pricing,
                regions,
                program,
                () -> program.solve(question, question.limits(), guess, scale, tolerance, work),
                work);
        return new MasterSolution(this, regions, mixture);
    }

    void remember(Draft[] plan) {
        for (int part = 0; part < parts.length; part++) {
            pricing[part].remember(plan[part].toColumn());
        }
    }

    public Draft[] drafts(long[] totals) {
        Draft[] plan = new Draft[parts.length];
        for (int i = 0; i < parts.length; i++) {
            plan[i] = new Draft(parts[i]).load(parts[i].hoursIn(totals));
            work.add(plan[i].loadWork());
        }
        return plan;
    }

    public long[] totals(Draft[] plan) {
        long[] totals = new long[moduleCount()];
        for (Draft draft : plan) {
            draft.part.putInto(totals, draft.hours);
        }
        return totals;
    }
}
