package com.iorga.ivif.ja.quarkus;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import java.util.regex.Pattern;

/** H2 closes at SIGTERM, under the requests that still run. This leaves the closing to the pool, after them. */
public class H2Shutdown implements ConfigSourceInterceptor {

    /** H2 refuses the setting beside AUTO_SERVER, and with DB_CLOSE_DELAY the pool would not close the file. */
    private static final Pattern EMBEDDED_FILE =
            Pattern.compile("(?i)jdbc:h2:(?!tcp:|ssl:|mem:|.*;(AUTO_SERVER|DB_CLOSE_)).*");

    @Override
    public ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
        ConfigValue found = context.proceed(name);
        boolean isUrl = name.equals("quarkus.datasource.jdbc.url") && found != null && found.getValue() != null;
        if (!isUrl || !EMBEDDED_FILE.matcher(found.getValue()).matches()) {
            return found;
        }
        return found.withValue(found.getValue() + ";DB_CLOSE_ON_EXIT=FALSE");
    }
}
