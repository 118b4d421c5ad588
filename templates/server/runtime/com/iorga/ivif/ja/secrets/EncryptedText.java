package com.iorga.ivif.ja.secrets;

import com.iorga.ivif.ja.Beans;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.hibernate.annotations.Immutable;

/** Stores a text encrypted. One that was stored as it is reads as it is. */
@Converter
@Immutable
public class EncryptedText implements AttributeConverter<String, String> {

    @Override
    public String convertToDatabaseColumn(String text) {
        if (text == null) {
            return null;
        }
        byte[] encrypted = Beans.get(Keys.class).encrypt(text.getBytes(StandardCharsets.UTF_8));
        return Encryption.MARK + Base64.getEncoder().encodeToString(encrypted);
    }

    @Override
    public String convertToEntityAttribute(String stored) {
        if (stored == null || !stored.startsWith(Encryption.MARK)) {
            return stored;
        }
        byte[] encrypted = Base64.getDecoder().decode(stored.substring(Encryption.MARK.length()));
        return new String(Beans.get(Keys.class).decrypt(encrypted), StandardCharsets.UTF_8);
    }
}
