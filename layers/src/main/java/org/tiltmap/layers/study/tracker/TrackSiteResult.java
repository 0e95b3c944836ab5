package org.tiltmap.layers.study.tracker;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.strategy.tracker.DriveEnergy;
import org.tiltmap.core.strategy.tracker.HourlyTimeline;
import org.tiltmap.core.strategy.tracker.SiteArray;
import org.tiltmap.core.strategy.tracker.Strategy;
import org.tiltmap.core.strategy.tracker.StrategyResult;
import org.tiltmap.core.strategy.tracker.WeatherEstimate;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;

/**
 * All strategies at one site.
 *
 * @param stem starts the names of the site's files
 * @param tooSteep for trackers, whose cases are then shown but never recommended
 * @param results in the order of the cases
 * @param frontier case 9 under other preferences, from the most travel to the least
 */
record TrackSiteResult(
        String name,
        String stem,
        SiteArray array,
        boolean tooSteep,
        Climate climate,
        HourlyTimeline timeline,
        DriveEnergy drive,
        List<StrategyResult> results,
        List<StrategyResult> frontier,
        List<WeatherEstimate.Skill> skills) {
    private static final int MAX_SLUG_LENGTH = 40;

    /** The row's number, which makes it unique, and whatever of its name is safe in any file system. */
    static String stem(int row, String name) {
        String slug = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        return (Text.format("site%03d-", row) + slug.substring(0, Math.min(MAX_SLUG_LENGTH, slug.length())) + "-")
                .replaceAll("-+", "-");
    }

    StrategyResult of(Strategy strategy) {
        return results.get(strategy.ordinal());
    }

    Place place() {
        return array.place();
    }

    StrategyResult best() {
        return StrategyResult.best(finalists());
    }

    /** The best case for each kind of mounting that can be built, the highest NPV first. */
    List<StrategyResult> finalists() {
        return Arrays.stream(Strategy.values())
                .map(Strategy::mounting)
                .filter(mounting -> !(tooSteep && mounting.isTracker()))
                .distinct()
                .sorted()
                .map(mounting -> StrategyResult.best(results.stream()
                        .filter(each -> each.strategy().mounting() == mounting)
                        .toList()))
                .sorted(Comparator.comparingDouble(each -> -each.npv()))
                .toList();
    }

    String scheduleName(Strategy strategy) {
        return scheduleName(stem, strategy);
    }

    static String scheduleName(String stem, Strategy strategy) {
        return stem + Text.format("case%02d.csv", strategy.number());
    }

    String utcOffset() {
        return "UTC" + timeline.time(0).getOffset().getId().replace("Z", "");
    }
}
