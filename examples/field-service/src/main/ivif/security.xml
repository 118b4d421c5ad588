<?xml version="1.0" encoding="utf-8"?>
<security>
    <role name="dispatcher"/>
    <role name="technician"/>
    <role name="office"/>
</security>
