package com.iorga.ivif.ja.schedule;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import javax.sql.DataSource;

/**
 * Settles in the database which instance runs a job. Each job has a row, with the last time that was taken. The table
 * is outside the migrations, since a project may have those turned off.
 */
@ApplicationScoped
public class Turns {

    private static final String TABLE =
            "create table if not exists ivif_schedule (job varchar(255) not null primary key, taken bigint not null)";
    private static final String ROW = "select taken from ivif_schedule where job = ?";

    @Inject
    DataSource dataSource;

    /** Each step may fail once, since another instance can be taking it at the same moment. */
    public void enrol(Job job) {
        for (int attempt = 0; ; attempt++) {
            try {
                run(TABLE);
                if (!run(ROW, job.name())) {
                    run("insert into ivif_schedule (job, taken) values (?, 0)", job.name());
                }
                return;
            } catch (IllegalStateException e) {
                if (attempt == 2) {
                    throw e;
                }
            }
        }
    }

    /**
     * False if another instance has taken this time, or is still running the job. It is committed before the job runs,
     * so one that fails is not run again elsewhere.
     */
    @Transactional
    public boolean take(Job job, Instant due) {
        long second = due.getEpochSecond();
        return run(ROW + " for update skip locked", job.name())
                && run("update ivif_schedule set taken = ? where job = ? and taken < ?", second, job.name(), second);
    }

    /** The job's row stays locked while it runs, and is free again even if the instance dies. */
    @Transactional
    public void runAlone(Job job) {
        run(ROW + " for update", job.name());
        job.run();
    }

    /** Whether the statement finds or changes a row. */
    private boolean run(String sql, Object... values) {
        try (Connection connection = dataSource.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int index = 0; index < values.length; index++) {
                statement.setObject(index + 1, values[index]);
            }
            return statement.execute() ? statement.getResultSet().next() : statement.getUpdateCount() > 0;
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot use the table of schedules", e);
        }
    }
}
