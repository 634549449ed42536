<?php
// A legacy API, for `php -S`. It keeps its one product in the file that STORE names.
function answer($value, $status = 200) {
    http_response_code($status);
    header('Content-Type: application/json');
    echo json_encode($value);
}

switch ($_GET['action'] ?? '') {
    case 'list':
        $page = (int) $_GET['page'];
        if ($page < 3) header('X-Next-Page: ' . ($page + 1));
        answer([['id' => (string) $page]]);
        break;
    case 'echo':
        answer(['get' => $_GET, 'post' => $_POST, 'on' => (bool) ($_REQUEST['on'] ?? null)]);
        break;
    case 'upload':
        $file = $_FILES['file'];
        answer(['name' => $file['name'], 'hex' => bin2hex(file_get_contents($file['tmp_name'])), 'post' => $_POST]);
        break;
    case 'product':
        if ($_SERVER['REQUEST_METHOD'] === 'PUT') file_put_contents(getenv('STORE'), file_get_contents('php://input'));
        answer(json_decode(file_get_contents(getenv('STORE'))));
        break;
    case 'busy':
        header('Retry-After: 30');
        answer(['wait' => '30', 'request' => 9007199254740993], 429);
        break;
    case 'broken':
        echo "<br />\n<b>Warning</b>: Undefined index<br />\n";
        break;
    default:
        answer(['error' => 'No such action']);
}
