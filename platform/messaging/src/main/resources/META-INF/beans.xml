<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes Quarkus look for beans and providers in this jar. -->
<beans xmlns="https://jakarta.ee/xml/ns/jakartaee"/>
