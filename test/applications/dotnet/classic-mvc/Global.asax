<%@ Application Inherits="Club.MvcApplication" Language="C#" %>
