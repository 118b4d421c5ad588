package com.iorga.ivif.ja.schedule;

import com.cronutils.model.CronType;
import com.cronutils.model.definition.CronDefinitionBuilder;
import com.cronutils.model.time.ExecutionTime;
import com.cronutils.parser.CronParser;
import com.iorga.ivif.ja.access.Access;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.RequestContextController;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Shutdown;
import jakarta.enterprise.event.Startup;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Every instance waits for each time of each job, and the one that takes the turn runs it. */
@ApplicationScoped
public class Scheduler {

    private static final Logger LOG = Logger.getLogger(Scheduler.class.getName());
    private static final int FIELDS_WITH_SECONDS = 6;
    private static final int PATIENCE_SECONDS = 30;

    /** A long wait looks at the clock this often, in case it has been set. */
    private static final long LONGEST_WAIT_MILLISECONDS = 60_000;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CountDownLatch stopping = new CountDownLatch(1);

    @Inject
    Instance<Job> jobs;

    @Inject
    Instance<RequestContextController> requests;

    @Inject
    Turns turns;

    @Inject
    @ConfigProperty(name = "ivif.schedule.zone", defaultValue = "UTC")
    String zone;

    @Inject
    @ConfigProperty(name = "ivif.schedule.enabled", defaultValue = "true")
    boolean isEnabled;

    void start(@Observes Startup event) {
        ZoneId local = ZoneId.of(zone);
        for (Job job : isEnabled ? jobs : List.<Job>of()) {
            ExecutionTime times = timesOf(job.schedule());
            RequestContextController request = requests.get();
            turns.enrol(job);
            threads.execute(() -> attend(job, times, local, request));
        }
    }

    /** A job that is running may finish. */
    void stop(@Observes Shutdown event) throws InterruptedException {
        stopping.countDown();
        threads.shutdown();
        threads.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    static ExecutionTime timesOf(String schedule) {
        CronParser parser = new CronParser(CronDefinitionBuilder.instanceDefinitionFor(CronType.SPRING53));
        boolean hasSeconds = schedule.split(" ").length == FIELDS_WITH_SECONDS;
        return ExecutionTime.forCron(parser.parse(hasSeconds ? schedule : "0 " + schedule));
    }

    private void attend(Job job, ExecutionTime times, ZoneId local, RequestContextController request) {
        try {
            Optional<ZonedDateTime> due = times.nextExecution(ZonedDateTime.now(local));
            while (due.isPresent() && waitUntil(due.get())) {
                run(job, due.get(), request);
                due = times.nextExecution(ZonedDateTime.now(local));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** False if the application stops first. */
    private boolean waitUntil(ZonedDateTime due) throws InterruptedException {
        do {
            long left = Duration.between(ZonedDateTime.now(), due).toMillis() + 1;
            if (stopping.await(Math.min(left, LONGEST_WAIT_MILLISECONDS), TimeUnit.MILLISECONDS)) {
                return false;
            }
        } while (ZonedDateTime.now().isBefore(due));
        return true;
    }

    /** Services count on the scope of a request, as for their messages. */
    private void run(Job job, ZonedDateTime due, RequestContextController request) {
        request.activate();
        try {
            if (turns.take(job, due.toInstant())) {
                Access.unrestricted(() -> turns.runAlone(job));
            }
        } catch (RuntimeException e) {
            LOG.log(Level.SEVERE, "The scheduled operation " + job.name() + " failed", e);
        } finally {
            request.deactivate();
        }
    }
}
