<domain-models xmlns="http://axelor.com/xml/ns/domain-models">
    <module name="mail" package="com.axelor.mail.db"/>

    <entity name="MailAddress" table="MAIL_ADDRESS">
        <string name="address" column="email_address" required="true"/>
        <string name="personal" column="personal_name"/>
    </entity>

    <entity name="MailMessage" table="MAIL_MESSAGE">
        <string name="subject" namecolumn="true"/>
        <string name="body" large="true"/>
        <string name="summary"/>
        <string name="type"/>
        <string name="relatedModel"/>
        <long name="relatedId"/>
        <string name="relatedName"/>
        <many-to-one name="author" ref="com.axelor.auth.db.User"/>
        <many-to-one name="parent" ref="MailMessage"/>
    </entity>

    <entity name="MailFollower" table="MAIL_FOLLOWER">
        <string name="relatedModel"/>
        <long name="relatedId"/>
        <many-to-one name="user" ref="com.axelor.auth.db.User" column="user_id"/>
    </entity>
</domain-models>
