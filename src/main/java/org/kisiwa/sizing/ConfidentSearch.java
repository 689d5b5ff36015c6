package org.kisiwa.sizing;

import java.util.ArrayList;
import java.util.List;
import org.kisiwa.evaluation.Futures;
import org.kisiwa.evaluation.YearSample;
import org.kisiwa.result.Result;

/**
 * Finds the best design that keeps the limits on reliability in the plan, and also in a given share of futures.
 *
 * <p>It takes turns. A design goes through all futures, which ranks them. The search then runs under the few {@link
 * DecidingFutures}, and gives the next design. Only a design that has been through all futures counts as confident.
 */
final class ConfidentSearch {
    /** With so many, the share that a design holds in is known to about one point in a hundred. */
    static final int FUTURES = 1000;

    private static final int MAX_TURNS = 8;

    /** A design that promises to be better by a smaller share than this is not worth a thousand futures. */
    private static final double LEAST_GAIN = 0.003;

    private final Searches searches;
    private final ScreenedSearch screened;
    private final List<Long> seeds;

    private final int mostMisses;

    /** The standard error of the count of misses. To come nearer to the limit than this would only fit the luck of the draw. */
    private final double noise;

    ConfidentSearch(Searches searches, ScreenedSearch screened, double confidence) {
        this.searches = searches;
        this.screened = screened;
        // The uncertainty study takes the seed as it is, so its futures are a fair test of what is found here.
        seeds = Futures.seeds(~searches.plan.seed(), FUTURES);
        double missShare = 1 - confidence;
        mostMisses = (int) (missShare * FUTURES + 1e-6);
        noise = Math.sqrt(FUTURES * confidence * missShare);
    }

    /** Goes on from the best design for the plan alone, which is the answer if it has the confidence already. */
    Found from(Result bestInPlan) {
        if (!bestInPlan.isFeasible()) {
            return new Found(bestInPlan, DecidingFutures.combined(Searches.score(bestInPlan), 0));
        }
        Result last = bestInPlan;
        Trial trial = trialOf(last);
        Found best = judged(last, trial);
        boolean settled = best.score().isFeasible();
        List<List<YearSample>> groups = new ArrayList<>();
        for (int turn = 0; turn < MAX_TURNS && !settled; turn++) {
            // The first ranking is rough, and far from the answer. Later ones stay, so that the search cannot return to
            // where it failed.
            if (turn == 1) {
                groups.clear();
            }
            groups.add(0, DecidingFutures.group(searches.evaluator, last.design(), trial, aim(turn)));
            Found next = screened.under(new DecidingFutures(List.copyOf(groups), searches), last, turn == 0);
            if (best.score().isFeasible() && !next.score().beatsBy(LEAST_GAIN, best.score())) {
                break;
            }
            last = next.result();
            trial = trialOf(last);
            Found tried = judged(last, trial);
            best = best.orBetter(tried);
            boolean outOfReach = turn > 0 && !next.score().isFeasible();
            settled = outOfReach || (tried.score().isFeasible() && trial.misses() >= mostMisses - noise);
        }
        searches.forgetBest();
        searches.found(best.score());
        return best;
    }

    /** For a plant whose sizes are all given. */
    Found judge(Result only) {
        return judged(only, trialOf(only));
    }

    /** The share of misses to aim at: the middle of what is accepted, and fewer if turn after turn has failed. */
    private double aim(int turn) {
        return Math.max(0, mostMisses - noise / 2 * Math.max(1, turn - 2)) / FUTURES;
    }

    private Trial trialOf(Result result) {
        searches.nextPart(0.3);
        Trial trial =
                Trial.of(searches.evaluator, result.design(), seeds, mostMisses, searches.workers, searches::report);
        searches.countYears((long) trial.hardestFirst().size() * searches.evaluator.simulatedYears());
        return trial;
    }

    private Found judged(Result result, Trial trial) {
        // If the trial stopped early, the future at this place is among its misses too.
        double strain = trial.hardestFirst()
                .get(trial.placeOf((double) mostMisses / FUTURES))
                .strain();
        return new Found(result, DecidingFutures.combined(Searches.score(result), strain));
    }
}
