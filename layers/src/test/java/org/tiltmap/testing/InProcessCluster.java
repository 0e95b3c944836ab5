package org.tiltmap.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.run.TaskRunner;
import org.tiltmap.layers.spi.Cluster;
import org.tiltmap.layers.spi.ClusterTask;
import org.tiltmap.layers.spi.TileJobSpec;
import org.tiltmap.layers.support.Progress;

/**
 * Does on this thread what two executors do, from the job's JSON and serialised tasks alone.
 *
 * @param asked collects the tasks
 */
public record InProcessCluster(int cores, List<ClusterTask> asked) implements Cluster {
    @Override
    public Session start(TileJobSpec job, int threads, Notices notices) {
        List<TaskRunner> executors = Stream.generate(() -> new TaskRunner(TileJobSpec.parse(job.json())))
                .limit(2)
                .toList();
        return new Session() {
            @Override
            public int cores() {
                return cores;
            }

            @Override
            public void run(List<ClusterTask> tasks, Progress progress, Consumer<ClusterTask.Result> receiver) {
                asked.addAll(tasks);
                Deque<ClusterTask.Result> results = new ArrayDeque<>();
                // Backwards, and one of them twice, as a scheduler might.
                for (int i = tasks.size() - 1; i >= 0; i--) {
                    results.push(sent(executors.get(i % 2).run(sent(tasks.get(i)), () -> {})));
                }
                tasks.stream().limit(1).forEach(task -> executors.get(1).run(task, () -> {}));
                results.forEach(receiver);
            }

            @Override
            public void close() {
                executors.forEach(TaskRunner::close);
            }
        };
    }

    @SuppressWarnings("unchecked")
    private static <T> T sent(T value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
            out.flush();
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
