<%@ Application Inherits="Marina.WebApiApplication" Language="C#" %>
