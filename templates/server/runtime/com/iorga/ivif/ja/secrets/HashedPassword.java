package com.iorga.ivif.ja.secrets;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.security.PasswordHasher;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.regex.Pattern;
import org.hibernate.annotations.Immutable;

/** Stores the bcrypt hash of a password. What is such a hash already is stored as it is. */
@Converter
@Immutable
public class HashedPassword implements AttributeConverter<String, String> {

    /** Up to the cost 14, beyond which one check would keep a thread for seconds. */
    private static final Pattern HASH = Pattern.compile("\\$2[aby]\\$(0[4-9]|1[0-4])\\$[./A-Za-z0-9]{53}");

    /** {@code held} may also be a password that is not stored yet, or was stored before its field was hashed. */
    public static boolean matches(String given, String held) {
        if (given == null || held == null) {
            return false;
        }
        if (!isHash(held)) {
            return MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), held.getBytes(StandardCharsets.UTF_8));
        }
        // The three versions are one algorithm, and the hasher knows it by its first name.
        return fitsTheHash(given) && Beans.get(PasswordHasher.class).matches(given, "$2a" + held.substring(3));
    }

    static boolean isHash(String text) {
        return HASH.matcher(text).matches();
    }

    static boolean fitsTheHash(String password) {
        return password.getBytes(StandardCharsets.UTF_8).length <= PasswordHasher.MOST_BYTES;
    }

    @Override
    public String convertToDatabaseColumn(String password) {
        return password == null || isHash(password) ? password : Beans.get(PasswordHasher.class).hash(password);
    }

    @Override
    public String convertToEntityAttribute(String stored) {
        return stored;
    }
}
