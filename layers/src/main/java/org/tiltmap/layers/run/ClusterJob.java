package org.tiltmap.layers.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.siting.Score;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.compute.siting.SitingScheduler;
import org.tiltmap.layers.compute.siting.SitingWork;
import org.tiltmap.layers.spi.Cluster;
import org.tiltmap.layers.spi.ClusterTask;
import org.tiltmap.layers.spi.TileJobSpec;
import org.tiltmap.layers.support.Progress;

/** The driver's side of a run on a cluster. The cluster starts when it is first needed. */
final class ClusterJob implements AutoCloseable {
    /** About half a minute of work for one core. Neighbours in one task share the terrain that they read. */
    private static final int MAX_TILES_PER_TASK = 256;
    /** The steps that only examine tiles return more, which the driver must hold. */
    private static final int MAX_EXAMINED_PER_TASK = 32;

    private static final int TASKS_PER_CORE = 4;
    private static final int TILES_AT_ONCE = 512;

    private final Cluster cluster;
    private final TileJobSpec job;
    private final RunContext context;
    private Cluster.@Nullable Session session;

    ClusterJob(Cluster cluster, TileJobSpec job, RunContext context) {
        this.cluster = cluster;
        this.job = job;
        this.context = context;
    }

    /**
     * Has some tiles or blocks written.
     *
     * @param sums gets those of each tile that is compared
     */
    void write(ClusterTask.WriteLayers work, List<Window> parts, Progress progress, Consumer<double[]> sums) {
        if (!parts.isEmpty()) {
            List<ClusterTask> tasks = grouped(parts, work.blockCells() == 0 ? MAX_TILES_PER_TASK : 1).stream()
                    .map(some -> new ClusterTask(
                            work,
                            some.stream()
                                    .map(part -> new int[] {part.column(), part.row()})
                                    .toList(),
                            some.stream().mapToLong(Window::cells).sum()))
                    .toList();
            run(tasks, progress, sums);
        }
    }

    /** @param rasters where each of the map's layers is */
    SitingScheduler scheduler(List<String> rasters) {
        return new SitingScheduler() {
            @Override
            public <R> void run(
                    SitingWork.Step step,
                    @Nullable Score score,
                    List<int[]> items,
                    BiFunction<int[], double[], R> read,
                    Consumer<R> receiver) {
                ClusterTask.Work work = new ClusterTask.Examine(
                        step, new ClusterTask.Comparing(rasters, score == null ? null : score.terms()));
                Iterator<int[]> next = items.iterator();
                ClusterJob.this.run(
                        grouped(items, MAX_EXAMINED_PER_TASK).stream()
                                .map(some -> new ClusterTask(work, some, 0))
                                .toList(),
                        Progress.SILENT,
                        numbers -> receiver.accept(read.apply(next.next(), numbers)));
            }

            @Override
            public int tilesAtOnce() {
                return TILES_AT_ONCE;
            }
        };
    }

    @Override
    public void close() {
        if (session != null) {
            session.close();
        }
    }

    private void run(List<ClusterTask> tasks, Progress progress, Consumer<double[]> receiver) {
        session().run(tasks, progress, result -> {
            result.notices().forEach(context.notices()::add);
            result.numbers().forEach(receiver);
        });
    }

    private <T> List<List<T>> grouped(List<T> items, int max) {
        int size =
                Math.min(max, (items.size() - 1) / (TASKS_PER_CORE * session().cores()) + 1);
        List<List<T>> groups = new ArrayList<>();
        for (int first = 0; first < items.size(); first += size) {
            groups.add(List.copyOf(items.subList(first, Math.min(items.size(), first + size))));
        }
        return groups;
    }

    private Cluster.Session session() {
        if (session == null) {
            session = cluster.start(job, context.workers().threads(), context.notices());
        }
        return session;
    }
}
