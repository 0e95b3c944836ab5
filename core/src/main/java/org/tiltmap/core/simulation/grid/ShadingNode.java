package org.tiltmap.core.simulation.grid;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.pv.shading.LossDifferences;
import org.tiltmap.core.pv.shading.LossTable;
import org.tiltmap.core.pv.shading.LossTables;
import org.tiltmap.core.simulation.point.SimulationModel;

/** One sky's loss tables, each built when a cell first needs it. Two threads may both build one, and get the same. */
final class ShadingNode {
    /** Stands for this node in a cache's keys, which must not keep its tables alive. */
    final Object identity = new Object();

    private final NodeLayout layout;
    private final LossTables builder;
    private final AtomicLong bytes;
    /** By the column of their first mount. */
    private final @Nullable LossTable[] tables;

    private final LossDifferences.@Nullable Profile[] profiles;

    ShadingNode(SimulationModel model, NodeLayout layout, SkyYear sky, int directions) {
        this.layout = layout;
        this.builder = new LossTables(sky, model.planeOfArray(), directions);
        this.bytes = new AtomicLong(240_000 + 400L * sky.steps().size());
        this.tables = new LossTable[layout.count()];
        this.profiles = new LossDifferences.Profile[layout.count()];
    }

    /** The first column of the table that holds a column. Neighbouring tilts share a table, and so do the trackers. */
    static int firstColumn(NodeLayout layout, int column) {
        return column
                - (column - NodeLayout.TRAITS) % OrientationGrid.TILTS % LossTable.capacity(merged(layout, column));
    }

    long bytes() {
        return bytes.get();
    }

    LossTable table(int firstColumn) {
        LossTable table = tables[firstColumn];
        return table != null ? table : build(firstColumn);
    }

    LossDifferences.Profile profile(int column) {
        LossDifferences.Profile profile = profiles[column];
        if (profile == null) {
            int first = firstColumn(layout, column);
            profile = LossDifferences.Profile.of(table(first), column - first, !layout.hasFineDifferences(column));
            bytes.addAndGet(4L * profile.losses().length);
            profiles[column] = profile;
        }
        return profile;
    }

    private LossTable build(int first) {
        List<LossTables.Losses> mounts = IntStream.range(first, layout.count())
                .takeWhile(column -> firstColumn(layout, column) == first)
                .mapToObj(this::losses)
                .toList();
        LossTable table = new LossTable(mounts, merged(layout, first));
        bytes.addAndGet(table.bytes());
        tables[first] = table;
        return table;
    }

    private LossTables.Losses losses(int column) {
        NodeLayout.Total total = layout.total(column);
        return builder.of(total.mount(), total.period(), total.quantity(), layout.isSurface(column));
    }

    private static boolean merged(NodeLayout layout, int column) {
        return layout.total(column).quantity() == PlaneQuantity.IRRADIATION;
    }
}
