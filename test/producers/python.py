"""Writes or reads each batch on the standard input. See round-trip.ts."""
import base64
import json
import sys
from datetime import date, datetime, timedelta
from decimal import Decimal
from email.utils import format_datetime, parsedate_to_datetime
from zoneinfo import ZoneInfo

import django
from django import forms
from django.conf import settings
from django.core.serializers.json import DjangoJSONEncoder
from django.utils import dateparse, duration, formats, http, timezone, translation

settings.configure(USE_TZ=True, USE_L10N=True, USE_THOUSAND_SEPARATOR=True)
django.setup()

MILLISECOND = timedelta(milliseconds=1)


def same(value):
    return value


def from_timestamp(seconds):
    return datetime.fromtimestamp(seconds, timezone.get_current_timezone())


def to_milliseconds(time):
    return round((time if timezone.is_aware(time) else timezone.make_aware(time)).timestamp() * 1000)


def form_field(field):
    return formats.localize_input, lambda wire: field(localize=True).clean(wire)


def strftime(pattern):
    return lambda time: time.strftime(pattern), lambda wire: datetime.strptime(wire, pattern)


# For each kind, the way from its plain form and the way back.
PLAIN = {
    "date": (lambda time: from_timestamp(time / 1000), to_milliseconds),
    "day": (date.fromisoformat, lambda day: day.strftime("%Y-%m-%d")),
    "duration": (lambda time: time * MILLISECOND, lambda time: time / MILLISECOND),
    "decimal": (Decimal, lambda number: format(number.normalize(), "f")),
    "boolean": (same, same),
    "base64": (bytes.fromhex, bytes.hex),
}

# Each form's writer and parser. "encoder" leaves the writing to DjangoJSONEncoder.
FORMS = {
    "date": {
        "encoder": (same, dateparse.parse_datetime),
        "naive encoder": (timezone.make_naive, dateparse.parse_datetime),
        "isoformat": (datetime.isoformat, datetime.fromisoformat),
        "str": (str, dateparse.parse_datetime),
        "timestamp": (datetime.timestamp, from_timestamp),
        "email": (format_datetime, parsedate_to_datetime),
        "http_date": (
            lambda time: http.http_date(time.timestamp()),
            lambda wire: from_timestamp(http.parse_http_date(wire)),
        ),
        "form field": form_field(forms.DateTimeField),
    },
    "day": {"encoder": (same, dateparse.parse_date), "form field": form_field(forms.DateField)},
    "duration": {
        "duration_string": (duration.duration_string, dateparse.parse_duration),
        "duration_iso_string": (duration.duration_iso_string, dateparse.parse_duration),
        "str": (str, dateparse.parse_duration),
    },
    "decimal": {
        "encoder": (same, Decimal),
        "float": (float, forms.DecimalField().clean),
        "form field": (formats.localize, forms.DecimalField(localize=True).clean),
    },
    "boolean": {
        "encoder": (same, forms.NullBooleanField().clean),
        "str": (str, forms.NullBooleanField().clean),
    },
    "base64": {
        "b64encode": (base64.b64encode, lambda wire: base64.b64decode(wire, validate=True)),
        "encodebytes": (base64.encodebytes, lambda wire: base64.decodebytes(wire.encode())),
        "urlsafe_b64encode": (base64.urlsafe_b64encode, base64.urlsafe_b64decode),
        "urlsafe_base64_encode": (http.urlsafe_base64_encode, http.urlsafe_base64_decode),
    },
}


def answer(verb, form, items):
    kind, how = form["kind"], form["how"]
    timezone.activate(ZoneInfo(form.get("zone", "UTC")))
    translation.activate(form.get("locale", "en"))
    from_plain, to_plain = PLAIN[kind]
    writer, parser = strftime(how) if "%" in how else FORMS[kind][how]

    def write(value):
        wire = writer(from_plain(value))
        wire = wire.decode() if isinstance(wire, bytes) else wire
        return json.dumps({"value": wire}, cls=DjangoJSONEncoder)

    def read(text):
        try:
            value = parser(json.loads(text)["value"])
        except (ArithmeticError, TypeError, ValueError, forms.ValidationError):
            return None
        return None if value is None else to_plain(value)

    return [{"write": write, "read": read}[verb](item) for item in items]


json.dump([answer(sys.argv[1], **batch) for batch in json.load(sys.stdin)], sys.stdout)
