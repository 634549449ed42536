<?php
// Writes or reads each batch on the standard input. See round-trip.ts.

/** The marks of each `number_format`: decimal, then thousands. */
const MARKS = [
    '1234.50' => ['.', ''],
    '1,234.50' => ['.', ','],
    '1.234,50' => [',', '.'],
    '1 234,50' => [',', ' '],
];

function formatOf(string $how): string
{
    return defined($how) ? constant($how) : $how;
}

function writeDate(string $how, DateTime $date): DateTime|string
{
    return match ($how) {
        'DateTime' => $date,
        'DateTime with offset' => $date->setTimezone(new DateTimeZone($date->format('P'))),
        'DateTime with abbreviation' => $date->setTimezone(new DateTimeZone($date->format('T'))),
        default => $date->format(formatOf($how)),
    };
}

function readDate(string $how, mixed $wire): DateTime
{
    if (str_starts_with($how, 'DateTime')) return DateTime::__set_state($wire);
    $date = DateTime::createFromFormat('!' . formatOf($how), $wire);
    return $date && !DateTime::getLastErrors() ? $date : throw new ValueError();
}

/** DateInterval takes no sign, so the one that `%r` wrote is taken off first. */
function readInterval(string $spec): int
{
    $interval = new DateInterval(ltrim($spec, '-'));
    $interval->invert = (int) ($spec[0] === '-');
    return (new DateTime('@0'))->add($interval)->getTimestamp() * 1000;
}

function readDecimal(string $how, mixed $wire): string
{
    [$decimal, $thousand] = MARKS[$how] ?? ['.', ''];
    return (string) (filter_var($wire, FILTER_VALIDATE_FLOAT, [
        'options' => array_filter(compact('decimal', 'thousand')),
        'flags' => FILTER_NULL_ON_FAILURE | ($thousand ? FILTER_FLAG_ALLOW_THOUSAND : 0),
    ]) ?? throw new ValueError());
}

function write(string $kind, string $how, mixed $value): string
{
    $zone = new DateTimeZone(date_default_timezone_get());
    return json_encode(['value' => match ($kind) {
        'date' => writeDate($how, (new DateTime(sprintf('@%.3F', $value / 1000)))->setTimezone($zone)),
        'day' => writeDate($how, new DateTime($value)),
        'duration' => (new DateTime('@0'))->diff(new DateTime('@' . intdiv($value, 1000)))->format($how),
        'decimal' => match ($how) {
            'float' => (float) $value,
            'string' => (string) (float) $value,
            default => number_format((float) $value, 2, ...MARKS[$how]),
        },
        'boolean' => match ($how) {
            'bool' => $value,
            'int' => (int) $value,
            'digit' => (string) (int) $value,
            'var_export' => var_export($value, true),
        },
        'base64' => match ($how) {
            'base64_encode' => base64_encode(hex2bin($value)),
            'chunk_split' => chunk_split(base64_encode(hex2bin($value))),
        },
        'list' => match ($how) {
            'JSON_FORCE_OBJECT' => (object) $value,
            'array_filter' => array_filter([0, ...$value]),
            'json_encode' => json_encode($value),
        },
    }]);
}

function read(string $kind, string $how, string $text): mixed
{
    $wire = json_decode($text, true)['value'];
    try {
        return match ($kind) {
            'date' => (int) readDate($how, $wire)->format('Uv'),
            'day' => readDate($how, $wire)->format('Y-m-d'),
            'duration' => readInterval($wire),
            'decimal' => readDecimal($how, $wire),
            'boolean' => filter_var($wire, FILTER_VALIDATE_BOOL, FILTER_NULL_ON_FAILURE),
            'base64' => bin2hex(base64_decode($wire, true) ?: throw new ValueError()),
            'list' => array_values($how === 'json_encode' ? json_decode($wire, true) : $wire),
        };
    } catch (Throwable) {
        return null;
    }
}

$answer = ['write' => write(...), 'read' => read(...)][$argv[1]];
echo json_encode(array_map(function ($batch) use ($answer) {
    $form = $batch['form'];
    date_default_timezone_set($form['zone'] ?? 'UTC');
    return array_map(fn ($item) => $answer($form['kind'], $form['how'], $item), $batch['items']);
}, json_decode(file_get_contents('php://stdin'), true)));
